/** The files of a batch: which it reads, and the folder that it writes. */
@NullMarked
package org.camlab.cli.batch;

import org.jspecify.annotations.NullMarked;
