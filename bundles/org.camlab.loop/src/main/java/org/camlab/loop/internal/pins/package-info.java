/** A simulator's pins on the board's nets. */
@NullMarked
package org.camlab.loop.internal.pins;

import org.jspecify.annotations.NullMarked;
