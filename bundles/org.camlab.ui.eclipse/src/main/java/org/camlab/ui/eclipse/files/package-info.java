/** The editors of captures and of EEPROM dumps. */
@NullMarked
package org.camlab.ui.eclipse.files;

import org.jspecify.annotations.NullMarked;
