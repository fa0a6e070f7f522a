/** An EEPROM dump as bytes and as the registers that it sets. Provisional: it may change in any release. */
@Export(attribute = "x-friends:=\"org.camlab.gui,org.camlab.ui.eclipse\"")
@NullMarked
@Version("1.0.0")
package org.camlab.ui.dump;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
