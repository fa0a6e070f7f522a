/** Pins and buses, and the edges on them. */
@NullMarked
package org.camlab.pipeline.internal.nets;

import org.jspecify.annotations.NullMarked;
