/** Measurements from a camera's outputs alone, their reports, sweeps over a lab's keys, and fitting to a real camera. */
@Export
@NullMarked
@Version("1.1.0")
package org.camlab.measure;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
