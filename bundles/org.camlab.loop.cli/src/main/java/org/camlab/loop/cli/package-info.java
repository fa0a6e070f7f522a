/** The commands that run another program against a lab. */
@NullMarked
package org.camlab.loop.cli;

import org.jspecify.annotations.NullMarked;
