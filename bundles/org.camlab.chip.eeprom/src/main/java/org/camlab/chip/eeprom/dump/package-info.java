/** The files in which people keep a memory's contents. */
@NullMarked
package org.camlab.chip.eeprom.dump;

import org.jspecify.annotations.NullMarked;
