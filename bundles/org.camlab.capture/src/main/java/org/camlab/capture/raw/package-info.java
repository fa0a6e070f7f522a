/** A capture's channels, before any chip is chosen. Provisional: it may change in any release. */
@Export(attribute = "x-friends:=org.camlab.ui")
@NullMarked
@Version("1.0.0")
package org.camlab.capture.raw;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
