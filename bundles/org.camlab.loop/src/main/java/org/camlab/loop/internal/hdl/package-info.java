/** The parts as Verilog and VHDL models, and the simulators that run them. */
@NullMarked
package org.camlab.loop.internal.hdl;

import org.jspecify.annotations.NullMarked;
