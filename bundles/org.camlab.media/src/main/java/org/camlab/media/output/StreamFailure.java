package org.camlab.media.output;

import java.io.IOException;
import java.io.UncheckedIOException;

/** A write to a pipe or a device has failed, perhaps only because its reader has gone. */
public final class StreamFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    private final String target;

    StreamFailure(String target, IOException cause) {
        super(cause);
        this.target = target;
    }

    public String target() {
        return target;
    }
}
