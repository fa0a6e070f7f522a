/**
 * Runs people's own work against a lab: {@link org.camlab.loop.Firmware} on an AVR, a {@link org.camlab.loop.Design} in an
 * HDL simulator, and any command in a {@link org.camlab.loop.Loop}. This API is provisional.
 */
@Export(attribute = "x-internal:=true")
@NullMarked
@Version("0.1.0")
package org.camlab.loop;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
