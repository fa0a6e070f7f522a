/** Lab files, the built-in labs, and a lab that runs live on its own thread. */
@Export
@NullMarked
@Version("1.1.0")
package org.camlab.lab;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
