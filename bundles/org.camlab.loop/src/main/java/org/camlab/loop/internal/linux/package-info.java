/** The buses of a Linux program. */
@NullMarked
package org.camlab.loop.internal.linux;

import org.jspecify.annotations.NullMarked;
