/** Streams a capture into a running lab. This API is provisional, and may change in any release. */
@Export(attribute = "x-internal:=true")
@NullMarked
@Version("0.1.0")
package org.camlab.capture.stream;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
