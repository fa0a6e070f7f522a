/** Time, pins, the I2C and 3-wire buses, register maps, timing rules and findings. All times are in picoseconds. */
@Export
@NullMarked
@Version("1.1.0")
package org.camlab.bus.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
