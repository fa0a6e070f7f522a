/** Joins the exported types to the code that does their work. */
@NullMarked
package org.camlab.measure.provider;

import org.jspecify.annotations.NullMarked;
