/** A live lab driven from a terminal, a script or a host's console, on Felix Gogo. Provisional: it may change in any release. */
@Export(attribute = "x-friends:=org.camlab.ui.eclipse")
@NullMarked
@Version("1.0.0")
package org.camlab.shell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
