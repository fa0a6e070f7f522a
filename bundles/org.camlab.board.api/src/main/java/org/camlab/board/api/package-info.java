/**
 * What can be added to a board besides chips. A {@link org.camlab.board.api.Driver} drives its pins and buses from
 * outside, and a {@link org.camlab.board.api.StageModel} works on the signal between the chips. This API is provisional.
 */
@Export(attribute = "x-internal:=true")
@NullMarked
@Version("0.1.0")
package org.camlab.board.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
