/** The sockets and stages, and the changes that are prepared and then committed. */
@NullMarked
package org.camlab.pipeline.internal.board;

import org.jspecify.annotations.NullMarked;
