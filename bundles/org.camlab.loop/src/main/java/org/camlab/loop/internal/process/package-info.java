/** Other programs: finding, building, starting and ending them. */
@NullMarked
package org.camlab.loop.internal.process;

import org.jspecify.annotations.NullMarked;
