/** A lab's checked keys, and the difference between two labs. */
@NullMarked
package org.camlab.pipeline.internal.config;

import org.jspecify.annotations.NullMarked;
