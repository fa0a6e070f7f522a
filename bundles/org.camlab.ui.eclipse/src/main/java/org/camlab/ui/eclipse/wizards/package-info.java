/** New lab files and new chip projects. */
@NullMarked
package org.camlab.ui.eclipse.wizards;

import org.jspecify.annotations.NullMarked;
