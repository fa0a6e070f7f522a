package org.camlab.lab;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.camlab.chip.api.SceneRequest;
import org.camlab.chip.api.Setting;
import org.camlab.io.OutputFile;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Key;
import org.camlab.pipeline.Keys;
import org.camlab.pipeline.Setup;

/** Writes a lab as a lab file that reads back to the same lab. */
public final class LabWriter {
    private static final Pattern BARE_KEY = Pattern.compile("[\\w-]+");
    private static final Pattern BARE_VALUE = Pattern.compile("true|false|-?(0|[1-9]\\d{0,17})(\\.\\d+)?");

    private final Catalog catalog;
    private final Path folder;

    private LabWriter(Catalog catalog, Path folder) {
        this.catalog = catalog;
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Saves a lab, with its paths relative to the new file. */
    public static void write(Setup setup, Catalog catalog, Path file) {
        OutputFile.refuseOverwrite(file, setup.inputs(catalog));
        OutputFile.write(file, text(setup, catalog, file.resolveSibling("")));
    }

    /** The text of a lab file that is to lie in a folder. */
    public static String text(Setup setup, Catalog catalog, Path folder) {
        return new LabWriter(catalog, folder).text(setup);
    }

    private String text(Setup setup) {
        Map<String, StringBuilder> tables = new LinkedHashMap<>();
        tables.put("", new StringBuilder("format = " + LabFile.FORMAT + "\n"));
        tables.put("chain", new StringBuilder("\n[chain]\n"));
        for (Assignment given : setup.assignments()) {
            String[] path = given.key().split("\\.", 3);
            String table = String.join(".", List.of(path).subList(0, path.length - 1));
            tables.computeIfAbsent(table, name -> new StringBuilder("\n[" + name + "]\n"))
                    .append(key(path[path.length - 1]))
                    .append(" = ")
                    .append(value(given))
                    .append('\n');
        }
        StringBuilder text = new StringBuilder(String.join("", tables.values()));
        for (Setup.Event event : setup.events()) {
            Map<String, String> last = new LinkedHashMap<>();
            event.assignments().forEach(given -> last.put(given.key(), key(given.key()) + " = " + value(given)));
            boolean onlyField = event.lines() == 0 && event.picos() == 0;
            text.append("\n[[at]]")
                    .append(onlyField || event.field() > 0 ? "\nfield = " + event.field() : "")
                    .append(event.lines() > 0 ? "\nline = " + event.lines() : "")
                    .append(event.picos() > 0 ? "\ntime = " + quoted(Times.text(event.picos())) : "")
                    .append("\nset = { ")
                    .append(String.join(", ", last.values()))
                    .append(" }\n");
        }
        return text.toString();
    }

    private String value(Assignment given) {
        if (Setup.namesFile(catalog, given)) {
            Path path = Path.of(given.value()).toAbsolutePath().normalize();
            String relative =
                    (Objects.equals(path.getRoot(), folder.getRoot()) ? folder.relativize(path) : path).toString();
            return quoted(SceneRequest.isPath(relative) ? relative : "./" + relative);
        }
        boolean words = Keys.lookUp(catalog, given.key()).orElse(null) instanceof Key.OfSetting key
                && key.setting() instanceof Setting.Text
                && !key.table().isEmpty();
        return !words && BARE_VALUE.matcher(given.value()).matches() ? given.value() : quoted(given.value());
    }

    private static String key(String name) {
        return BARE_KEY.matcher(name).matches() ? name : quoted(name);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (Character.isISOControl(c) || c == '\u00A0') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return quoted.append('"').toString();
    }
}
