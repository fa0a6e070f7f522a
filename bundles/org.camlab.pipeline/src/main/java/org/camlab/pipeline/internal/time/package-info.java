/** The clock, the timing generator and the events that are still to come. */
@NullMarked
package org.camlab.pipeline.internal.time;

import org.jspecify.annotations.NullMarked;
