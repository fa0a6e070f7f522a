package org.camlab.shell;

import java.util.List;
import java.util.stream.Stream;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Setting;
import org.camlab.lab.BuiltInLab;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Key;
import org.camlab.pipeline.Keys;
import org.camlab.pipeline.Socket;
import org.camlab.pipeline.Statistics;
import org.camlab.pipeline.Tap;

/** The words that can follow what has been typed. */
final class Completions {
    private Completions() {}

    /** The candidates for the word after these; empty where a file's name or a number goes. */
    static List<String> after(List<String> words, List<Verb> verbs, Catalog catalog) {
        if (words.isEmpty() || words.equals(List.of("help"))) {
            return Stream.concat(verbs.stream().map(Verb::name), Stream.of("lb"))
                    .toList();
        }
        String verb = words.get(0);
        if (words.size() == 2 && verb.equals("swap")) {
            return values("chain." + words.get(1), catalog);
        } else if (words.size() == 2 && verb.equals("set")) {
            return values(words.get(1), catalog);
        } else if (words.size() > 1) {
            return List.of();
        }
        Stream<String> taps = Stream.of(Tap.values()).map(Tap::toString);
        return switch (verb) {
            case "set", "reset" -> Keys.names(catalog);
            case "get", "expect" ->
                Stream.concat(
                                Keys.names(catalog).stream(),
                                taps.flatMap(tap -> Statistics.NAMES.stream().map(name -> tap + "." + name)))
                        .toList();
            case "save" -> Stream.concat(taps, Stream.of("overscan", "lab")).toList();
            case "swap" -> Stream.of(Socket.values()).map(Socket::toString).toList();
            case "chips", "registers", "start", "stop", "update", "uninstall" ->
                catalog.models().stream().map(ChipModel::name).distinct().toList();
            case "i2c" -> List.of("read", "write");
            case "load" -> BuiltInLab.names();
            default -> List.of();
        };
    }

    private static List<String> values(String key, Catalog catalog) {
        for (Socket socket : Socket.values()) {
            if (socket.key().equalsIgnoreCase(key)) {
                return catalog.names(socket);
            }
        }
        return Keys.names(catalog).contains(key)
                        && Keys.find(catalog, key) instanceof Key.OfSetting found
                        && found.setting() instanceof Setting.Choice choice
                ? choice.choices()
                : List.of();
    }
}
