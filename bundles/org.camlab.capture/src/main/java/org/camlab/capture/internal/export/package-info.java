/** Writes register settings as C, Verilog or a shell script. */
@NullMarked
package org.camlab.capture.internal.export;

import org.jspecify.annotations.NullMarked;
