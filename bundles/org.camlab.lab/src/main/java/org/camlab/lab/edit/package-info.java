/** A lab's text and the running lab, kept as one document. Provisional: it may change in any release. */
@Export(attribute = "x-friends:=\"org.camlab.cli,org.camlab.shell,org.camlab.ui,org.camlab.gui,org.camlab.ui.eclipse\"")
@NullMarked
@Version("1.0.0")
package org.camlab.lab.edit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
