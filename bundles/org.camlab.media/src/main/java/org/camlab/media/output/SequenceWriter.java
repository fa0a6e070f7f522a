package org.camlab.media.output;

import java.util.Optional;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.camlab.media.common.NumberedName;

/** Numbered pictures, from 1. They wait in a hidden folder until their set is committed, so a failed run replaces none. */
final class SequenceWriter implements FrameSink {
    private final NumberedName name;
    private final PictureEncoding encoding;
    private final VideoFormat format;
    private Optional<Conditions> conditions = Optional.empty();
    private final OutputSet outputs;
    private final OutputFile first;
    private long written;

    SequenceWriter(NumberedName name, PictureEncoding encoding, VideoFormat format, OutputSet outputs) {
        this.name = name;
        this.encoding = encoding;
        this.format = format;
        this.outputs = outputs;
        first = create(1);
    }

    @Override
    public boolean holdsMany() {
        return true;
    }

    @Override
    public void describe(Conditions taken) {
        conditions = Optional.of(taken);
    }

    @Override
    public void write(Frame frame) {
        written++;
        (written == 1 ? first : create(written)).fill(encoding.encode(frame, format.pixelAspect(), conditions));
    }

    @Override
    public void commit() {
        // Each picture was whole as soon as it was written.
    }

    @Override
    public void close() {
        // Nothing stays open between two pictures.
    }

    private OutputFile create(long number) {
        OutputFile file = outputs.createOneOfMany(name.file(number));
        if (file.isStream()) {
            throw new InputException(file.name() + ": is not an ordinary file; choose another name");
        }
        return file;
    }
}
