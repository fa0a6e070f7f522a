/** The editor of lab files. */
@NullMarked
package org.camlab.ui.eclipse.editor;

import org.jspecify.annotations.NullMarked;
