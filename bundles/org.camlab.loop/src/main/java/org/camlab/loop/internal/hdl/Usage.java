package org.camlab.loop.internal.hdl;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which ports of a model a design connects. A running model cannot tell: an output does not know whether it is read, and
 * Verilator reads an open input as 0.
 */
public record Usage(List<HdlModel.Terminal> connected) {
    /** For a model whose design is not known. */
    public static final Usage UNKNOWN = new Usage(List.of());

    private static final Pattern VERILOG_NOISE = Pattern.compile("(?s)\"[^\"\\n]*+\"|//[^\\n]*+|/\\*.*?\\*/");
    private static final Pattern VHDL_NOISE = Pattern.compile("(?s)\"[^\"\\n]*+\"|--[^\\n]*+|/\\*.*?\\*/|'.'");
    private static final Pattern VERILOG_PORT = Pattern.compile("(?s)\\.\\s*\\\\?([^\\s(]+)\\s*(?:\\((.*)\\))?");
    private static final Pattern VHDL_PORT = Pattern.compile("(?s)\\\\?([^\\s(=\\\\]+)[^=]*=>(.*)");

    /** Source text without its comments and strings. */
    static String code(String text, boolean vhdl) {
        return (vhdl ? VHDL_NOISE : VERILOG_NOISE)
                .matcher(text)
                .replaceAll(found -> found.group().matches("(?s)[\"'].*") ? "0" : " ");
    }

    /** How some {@link #code} uses a model; empty if it does not. */
    static Optional<Usage> in(String code, HdlModel model, boolean vhdl) {
        Pattern instance = Pattern.compile(
                vhdl
                        ? "(?i)[:.\\s]" + model.name() + "\\b[^;]*?\\bport\\s+map\\s*\\("
                        : "(?<![\\w$])" + model.name() + "\\s*(#\\s*\\(|\\s\\S[^(;]*\\()");
        Set<HdlModel.Terminal> connected = new LinkedHashSet<>();
        Matcher found = instance.matcher(code);
        boolean used = false;
        while (found.find()) {
            used = true;
            int from = found.end();
            if (!vhdl && found.group(1).startsWith("#")) {
                from = code.indexOf(
                                '(', from + String.join(",", items(code, from)).length() + 1)
                        + 1;
            }
            List<String> items = items(code, from);
            for (int place = 0; place < items.size(); place++) {
                connected.addAll(connected(items.get(place).strip(), place, model, vhdl));
            }
        }
        return used ? Optional.of(new Usage(List.copyOf(connected))) : Optional.empty();
    }

    /** Whether it reads an output. */
    boolean listens() {
        return connected.stream().anyMatch(port -> port.kind() == HdlModel.Kind.OUTPUT);
    }

    private static List<HdlModel.Terminal> connected(String item, int place, HdlModel model, boolean vhdl) {
        Matcher named = (vhdl ? VHDL_PORT : VERILOG_PORT).matcher(item);
        boolean byName = named.matches();
        String actual = !byName
                ? item
                : Objects.requireNonNullElse(named.group(2), named.group(1)).strip();
        if (actual.isEmpty() || (vhdl && actual.equalsIgnoreCase("open"))) {
            return List.of();
        }
        return model.ports().stream()
                .filter(port -> byName
                        ? named.group(1).equals("*") || port.name().equalsIgnoreCase(named.group(1))
                        : model.ports().indexOf(port) == place)
                .toList();
    }

    /** What commas part, from just after an opening bracket to its closing one. */
    private static List<String> items(String code, int from) {
        List<String> items = new ArrayList<>();
        int start = from;
        for (int at = from, depth = 0; at < code.length() && depth >= 0; at++) {
            char c = code.charAt(at);
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (depth < 0 || (depth == 0 && c == ',')) {
                items.add(code.substring(start, at));
                start = at + 1;
            }
        }
        return items;
    }
}
