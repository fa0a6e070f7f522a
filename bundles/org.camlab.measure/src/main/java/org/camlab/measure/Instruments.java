package org.camlab.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import org.camlab.io.OutputSet;
import org.camlab.pipeline.Setup;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The work behind this package's types. The bundle provides it, and nobody else calls or implements it. The code that
 * measures depends on the types here, and through this they need not depend on that code.
 */
@ProviderType
public interface Instruments {
    /** A data set whose descriptor has been read. */
    @ProviderType
    interface Stored {
        /** The descriptor, and then its pictures. */
        List<Path> files();

        Result measure(String label, Job job);
    }

    /** The bundle's own. */
    static Instruments load() {
        return ServiceLoader.load(Instruments.class, Instruments.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    Result measure(Measurement measurement, String label, Setup setup, Job job);

    Result record(String label, Setup setup, Job job, Path folder, OutputSet outputs);

    Stored open(Path descriptor);

    Fit fit(Result real, OptionalDouble cellUm, Job job);

    Sweep.Outcome sweep(Sweep sweep, Path folder, Sweep.Shard shard, List<Path> inputs, Job job);

    String html(List<Result> results);
}
