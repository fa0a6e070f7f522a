package org.camlab.lab.edit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The text of a lab that is open, wherever it is held: in memory, or in an editor of the host. Any thread may call it. */
public interface LabDocument {
    /** What the user knows the lab by: its file's name, or that of a built-in lab. */
    String name();

    /** Empty for a built-in lab that has not been saved. */
    Optional<Path> file();

    String text();

    /** Whether it has changes that are in no file. */
    boolean modified();

    /** Changes the text, as one step that can be undone. */
    void edit(UnaryOperator<String> change);

    /** Goes back one step, or throws an {@link InputException} if there is none. */
    void undo();

    void redo();

    /** Writes it to its file, or throws an {@link InputException} that says why it cannot. */
    void save();

    /** Takes another text, writes that to a file, and belongs to that file from then on. */
    void saveAs(Path file, String text);
}
