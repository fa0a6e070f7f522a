package org.camlab.lab.edit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.camlab.lab.BuiltInLab;
import org.camlab.lab.LabWriter;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;

/**
 * What a lab is opened from.
 *
 * @param options what the command line or a launch changes for this run; a file's text is not changed by them
 */
public record LabSource(LabDocument document, BiFunction<Setup, Catalog, Setup> options) {
    /** A document as it is. */
    public static LabSource of(LabDocument document) {
        return new LabSource(document, (setup, catalog) -> setup);
    }

    /** A lab file or a built-in lab. A built-in lab's text takes the options in, since it has no file to keep clean. */
    public static LabSource named(String lab, Catalog catalog, BiFunction<Setup, Catalog, Setup> options) {
        Optional<Path> file = Labs.file(lab);
        if (file.isPresent()) {
            return new LabSource(TextDocument.read(file.get()), options);
        }
        BuiltInLab builtIn = BuiltInLab.named(lab);
        LabEdits edits = new LabEdits(catalog, Path.of(builtIn.name()));
        String text = builtIn.text(catalog);
        return of(new TextDocument(builtIn.name(), edits.saying(text, options.apply(edits.parse(text), catalog))));
    }

    public static LabSource named(String lab, Catalog catalog) {
        return named(lab, catalog, (setup, offered) -> setup);
    }

    /** A lab that has no text yet. */
    public static LabSource of(String name, Setup setup, Catalog catalog) {
        return of(new TextDocument(name, LabWriter.text(setup, catalog, Path.of(""))));
    }

    /** The lab to run, or an {@link InputException} with the first fault. */
    public Setup setup(Catalog catalog) {
        return options.apply(edits(catalog).parse(document.text()), catalog);
    }

    LabEdits edits(Catalog catalog) {
        return new LabEdits(catalog, document.file().orElseGet(() -> Path.of(document.name())));
    }
}
