/**
 * The board that the parts sit on. A {@link org.camlab.pipeline.Setup} says what is on it, a
 * {@link org.camlab.pipeline.Catalog} offers the parts, and a {@link org.camlab.pipeline.Camera} runs them. None of
 * this needs an OSGi framework.
 */
@Export
@NullMarked
@Version("1.1.0")
package org.camlab.pipeline;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
