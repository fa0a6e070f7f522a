/** What moves the board through time: its drivers, and the threads. */
@NullMarked
package org.camlab.pipeline.internal.run;

import org.jspecify.annotations.NullMarked;
