/**
 * What a part of the camera is. A bundle offers a part by registering a {@link org.camlab.chip.api.ChipModel} service;
 * the part itself is plain Java.
 */
@Export
@NullMarked
@Version("1.1.0")
package org.camlab.chip.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
