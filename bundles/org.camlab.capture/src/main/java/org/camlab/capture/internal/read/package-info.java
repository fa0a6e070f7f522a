/** The readers of capture files. They know formats, and no chip. */
@NullMarked
package org.camlab.capture.internal.read;

import org.jspecify.annotations.NullMarked;
