/** Files, numbers and names as people write them, and the error that says what is wrong with one. */
@Export
@NullMarked
@Version("1.1.0")
package org.camlab.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
