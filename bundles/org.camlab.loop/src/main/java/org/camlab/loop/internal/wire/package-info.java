/** The socket protocol: its messages, and the folder in which a client meets the lab. */
@NullMarked
package org.camlab.loop.internal.wire;

import org.jspecify.annotations.NullMarked;
