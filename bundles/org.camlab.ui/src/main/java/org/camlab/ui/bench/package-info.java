/** What the views share: a live lab, and copies of what it does that are safe to read on the UI thread. Provisional: it may change in any release. */
@Export(attribute = "x-friends:=\"org.camlab.gui,org.camlab.ui.eclipse\"")
@NullMarked
@Version("1.0.0")
package org.camlab.ui.bench;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
