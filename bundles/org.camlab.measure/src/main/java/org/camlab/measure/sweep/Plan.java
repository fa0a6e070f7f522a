package org.camlab.measure.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.camlab.chip.api.Setting;
import org.camlab.io.InputException;
import org.camlab.measure.Sweep;
import org.camlab.measure.Variation;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Key;
import org.camlab.pipeline.Keys;
import org.camlab.pipeline.Setup;

/** Says what a sweep is, so that a folder is only ever resumed by the same one. A file counts by what it holds. */
final class Plan {
    private final Catalog catalog;
    private final Map<Path, String> digests = new HashMap<>();
    private final StringBuilder text = new StringBuilder("# The sweep that this folder belongs to.\n");

    Plan(Sweep sweep, Catalog catalog) {
        this.catalog = catalog;
        Set<String> varied = new HashSet<>();
        for (Variation variation : sweep.variations()) {
            varied.add(Keys.find(catalog, variation.key()).name());
            variation.values().forEach(value -> add("vary", new Assignment(variation.key(), value)));
        }
        sweep.base().assignments().stream()
                .filter(given -> !varied.contains(given.key()))
                .forEach(given -> add("set", given));
        sweep.base()
                .events()
                .forEach(event -> event.assignments()
                        .forEach(given -> add(
                                "at " + event.field()
                                        + (event.lines() == 0 && event.picos() == 0
                                                ? ""
                                                : "+" + event.lines() + "+" + event.picos()),
                                given)));
        text.append("pictures " + sweep.pictures() + "\nmeasure " + sweep.measurements() + "\n");
    }

    String text() {
        return text.toString();
    }

    /** The files that the points read. */
    Set<Path> inputs() {
        return digests.keySet();
    }

    private void add(String verb, Assignment given) {
        String value = given.value();
        if (value.equals("-")
                && Keys.find(catalog, given.key()) instanceof Key.OfSetting key
                && key.setting() instanceof Setting.File) {
            throw new InputException(
                    given.key() + ": standard input can be read only once; save it as a file for a sweep");
        }
        // A name with a place for a number stands for a sequence of files.
        if (Setup.namesFile(catalog, given) && (Files.exists(Path.of(value)) || !value.contains("%"))) {
            value = digests.computeIfAbsent(Path.of(value), Plan::digest);
        }
        text.append(verb + " " + given.key() + "=" + value + "\n");
    }

    private static String digest(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + ": is not a plain file, which a sweep needs to read again for each point");
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return "sha256:" + HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw InputException.of(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
