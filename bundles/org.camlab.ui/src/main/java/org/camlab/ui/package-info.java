/** The views of a live lab, for any host that has SWT, and a window that holds them all. */
@Export
@NullMarked
@Version("1.1.0")
package org.camlab.ui;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
