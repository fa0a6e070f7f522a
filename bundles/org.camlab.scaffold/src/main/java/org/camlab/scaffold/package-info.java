/** Starts a project for a new chip. Provisional: it may change in any release. */
@Export(attribute = "x-friends:=org.camlab.ui.eclipse")
@NullMarked
@Version("1.0.0")
package org.camlab.scaffold;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
