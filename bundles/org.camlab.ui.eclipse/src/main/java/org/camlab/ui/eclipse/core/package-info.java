/** What the views, editors and launches of one workbench share. */
@NullMarked
package org.camlab.ui.eclipse.core;

import org.jspecify.annotations.NullMarked;
