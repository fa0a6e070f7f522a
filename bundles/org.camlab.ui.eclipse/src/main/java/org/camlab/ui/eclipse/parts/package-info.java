/** The Parts view. */
@NullMarked
package org.camlab.ui.eclipse.parts;

import org.jspecify.annotations.NullMarked;
