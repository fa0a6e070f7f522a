/** Snapshots. */
@NullMarked
package org.camlab.pipeline.internal.state;

import org.jspecify.annotations.NullMarked;
