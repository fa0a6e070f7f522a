/** AVR firmware: its files, and the wires to its pins. */
@NullMarked
package org.camlab.loop.internal.avr;

import org.jspecify.annotations.NullMarked;
