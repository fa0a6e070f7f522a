/** Scenes in; pictures, video and waveforms out. */
@Export
@NullMarked
@Version("1.1.0")
package org.camlab.media;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
