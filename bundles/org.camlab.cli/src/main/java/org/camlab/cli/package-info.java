/** The command line. A bundle adds a command by registering a {@link org.camlab.cli.Subcommand} service. */
@Export
@NullMarked
@Version("1.1.0")
package org.camlab.cli;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
