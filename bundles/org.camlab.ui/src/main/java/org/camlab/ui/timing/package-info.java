/** The timing view: pins over time, from the running lab or from a capture. Provisional: it may change in any release. */
@Export(attribute = "x-friends:=\"org.camlab.gui,org.camlab.ui.eclipse\"")
@NullMarked
@Version("1.0.0")
package org.camlab.ui.timing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
