package org.camlab.lab.edit;

import org.camlab.pipeline.Catalog;
import java.nio.file.Files;
import java.io.IOException;
import org.camlab.io.InputException;
import org.camlab.lab.LabFile;
import java.util.List;
import java.nio.file.Path;
import org.camlab.lab.Problem;
import org.camlab.pipeline.Setup;
final class Parsing {
    private Parsing() {}

    static Setup parse(String text, Path file, Catalog catalog) {
        List<Problem> problems = LabFile.check(text, file, catalog);
        if (!problems.isEmpty()) {
            throw InputException.at(file, problems.get(0).line(), problems.get(0).message());
        }
        try {
            Path copy = Files.createTempFile(file.toAbsolutePath().resolveSibling(""), ".lab", ".part");
            try {
                return LabFile.read(Files.writeString(copy, text), catalog);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }
}
