/** Where a measurement writes its figures down. */
@NullMarked
package org.camlab.measure.sheet;

import org.jspecify.annotations.NullMarked;
