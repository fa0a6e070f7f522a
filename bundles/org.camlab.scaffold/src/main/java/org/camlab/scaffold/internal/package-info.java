/** {@code camlab new-chip}. */
@NullMarked
package org.camlab.scaffold.internal;

import org.jspecify.annotations.NullMarked;
