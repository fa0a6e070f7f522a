package org.camlab.measure;

import java.nio.file.Path;
import java.util.List;
import org.camlab.io.OutputSet;
import org.camlab.pipeline.Setup;

/** A camera's EMVA 1288 exposures: a descriptor file and the pictures that it names. */
public final class DataSet {
    private final Instruments.Stored stored;

    private DataSet(Instruments.Stored stored) {
        this.stored = stored;
    }

    /** Reads and checks a descriptor, or throws an {@link InputException}. The pictures are read when it is measured. */
    public static DataSet open(Path descriptor) {
        return new DataSet(Instruments.load().open(descriptor));
    }

    /** Measures a lab, and writes the exposures that the result comes from into a new or empty folder. */
    public static Result record(String label, Setup setup, Job job, Path folder) {
        try (OutputSet outputs = new OutputSet(List.of())) {
            Result result = record(label, setup, job, folder, outputs);
            outputs.commit();
            return result;
        }
    }

    /** The same, as part of a command's outputs. */
    public static Result record(String label, Setup setup, Job job, Path folder, OutputSet outputs) {
        return Instruments.load().record(label, setup, job, folder, outputs);
    }

    /** A short name for it: that of the descriptor, after that of its folder. */
    public String name() {
        Path file = files().get(0).toAbsolutePath().normalize();
        return file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount())
                .toString();
    }

    /** The descriptor and its pictures, which no output may overwrite. */
    public List<Path> files() {
        return stored.files();
    }

    public Result measure(String label, Job job) {
        return stored.measure(label, job);
    }
}
