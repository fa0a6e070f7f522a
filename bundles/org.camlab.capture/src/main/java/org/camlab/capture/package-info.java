/** Reads captures and checks them against a chip's description; holds and writes waveforms; exports settings. */
@Export
@NullMarked
@Version("1.1.0")
package org.camlab.capture;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
