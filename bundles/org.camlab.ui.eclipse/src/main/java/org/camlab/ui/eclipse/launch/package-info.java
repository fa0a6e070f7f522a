/** Running labs: launch configurations, each lab's console, and its text in an editor. */
@NullMarked
package org.camlab.ui.eclipse.launch;

import org.jspecify.annotations.NullMarked;
