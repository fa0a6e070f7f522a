/** The Analog Devices AD9826. Pages and figures are those of its datasheet, Rev. B. */
@NullMarked
package org.camlab.chip.ad9826;

import org.jspecify.annotations.NullMarked;
