package org.camlab.ui.eclipse.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camlab.io.Names;
import org.camlab.io.TextFile;
import org.camlab.ui.eclipse.core.Places;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IEditorAssociationOverride;

/**
 * Gives a file with a common extension, such as .csv or .hex, to our editors if its beginning shows that it is ours. A
 * content type would also put our icon on every other file with that extension.
 */
public final class Claims implements IEditorAssociationOverride {
    private static final Pattern DUMP_NAME = Pattern.compile(".*\\.(hex|ihex|eep|bin|rom|dump)");
    private static final int HEAD_BYTES = 8192;
    /** The heading of each of Saleae's exports: levels or I2C packets after a time, or Logic 2's table of frames. */
    private static final Pattern SALEAE = Pattern.compile(
            "(?i)\"?time ?\\[s]\"?\\s*[,;]\\s*\"?packet id.*|\"?name\"?[,;]\"?type\"?[,;]\"?start_time.*|\"?time ?\\[s]\"?[,;][^\\n]*\\n[^,;\\n]++(?: *+[,;] *+[01])++ *+\\n.*",
            Pattern.DOTALL);

    private static final Pattern RECORD = Pattern.compile("(?m)^:(\\p{XDigit}{2})(\\p{XDigit}{4})00");
    private static final Pattern I2CDUMP = Pattern.compile("(?m)^\\s+0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f");
    /** The sizes of a 24C01 and a 24C02. Firmware has either only by chance. */
    private static final Set<Integer> SIZES = Set.of(128, 256);

    /** For the workbench. */
    public Claims() {}

    @Override
    public IEditorDescriptor[] overrideEditors(IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
        return Stream.concat(Stream.of(editors), Places.path(input).flatMap(Claims::editorFor).stream())
                .distinct()
                .toArray(IEditorDescriptor[]::new);
    }

    @Override
    public IEditorDescriptor[] overrideEditors(String name, IContentType type, IEditorDescriptor[] editors) {
        return editors;
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(IEditorInput input, IContentType type, IEditorDescriptor editor) {
        return chosenByUser(input)
                ? editor
                : Places.path(input).flatMap(Claims::editorFor).orElse(editor);
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(String name, IContentType type, IEditorDescriptor editor) {
        return editor;
    }

    static boolean isCapture(byte[] head) {
        return SALEAE.matcher(TextFile.decode(head)).matches();
    }

    static boolean isDump(byte[] head) {
        String text = TextFile.decode(head);
        if (!text.stripLeading().startsWith(":")) {
            return SIZES.contains(head.length) || I2CDUMP.matcher(text).find();
        }
        int end = RECORD.matcher(text)
                .results()
                .mapToInt(data -> Integer.parseInt(data.group(2), 16) + Integer.parseInt(data.group(1), 16))
                .max()
                .orElse(0);
        return head.length < HEAD_BYTES && SIZES.contains(end);
    }

    /** Eclipse remembers the editor that Open With has chosen for a file. */
    private static boolean chosenByUser(IEditorInput input) {
        try {
            return input instanceof IFileEditorInput own && own.getFile().getPersistentProperty(IDE.EDITOR_KEY) != null;
        } catch (CoreException e) {
            return false;
        }
    }

    private static Optional<IEditorDescriptor> editorFor(Path file) {
        String name = Names.fold(String.valueOf(file.getFileName()));
        boolean table = name.endsWith(".csv");
        if (!table && !DUMP_NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            return (table ? isCapture(head) : isDump(head))
                    ? Optional.ofNullable(PlatformUI.getWorkbench()
                            .getEditorRegistry()
                            .findEditor(table ? "org.camlab.editor.capture" : "org.camlab.editor.dump"))
                    : Optional.empty();
        } catch (IOException e) {
            // The editor that gets the file tells why it cannot be read.
            return Optional.empty();
        }
    }
}
