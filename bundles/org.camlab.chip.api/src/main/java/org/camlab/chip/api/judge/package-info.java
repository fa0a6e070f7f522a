/** Judges the edges on a chip's pins, whether a capture, firmware or a simulator made them. This API is provisional, and may change in any release. */
@Export(attribute = "x-internal:=true")
@NullMarked
@Version("0.1.0")
package org.camlab.chip.api.judge;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
