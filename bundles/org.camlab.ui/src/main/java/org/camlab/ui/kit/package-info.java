/** The colours, type and small widgets that give the views one look. Provisional: it may change in any release. */
@Export(attribute = "x-friends:=org.camlab.ui.eclipse")
@NullMarked
@Version("1.0.0")
package org.camlab.ui.kit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
