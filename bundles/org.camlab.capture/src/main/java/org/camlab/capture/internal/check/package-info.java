/** Plays a capture into a chip's model, and reports what it did there. */
@NullMarked
package org.camlab.capture.internal.check;

import org.jspecify.annotations.NullMarked;
