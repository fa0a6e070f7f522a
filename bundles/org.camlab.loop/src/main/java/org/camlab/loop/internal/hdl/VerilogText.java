package org.camlab.loop.internal.hdl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A model as a Verilog module, for Icarus and for Verilator. */
public final class VerilogText {
    private static final String MODULE = """
            // %1$s
            // Made by camlab. A port that is left open is driven as the lab would.
            `timescale 1ps / 1ps
            module %2$s #(
                // 1 if the design reads an output while the lab makes the clocks.
                parameter LISTEN = %3$d,
                // For Verilator, which reads an open port as 0: bit n is set if port n is connected. Any other
                // counts as open until it is first high.
                parameter [63:0] WIRED = 64'h%4$x
            ) (
            %5$s
            );
            `ifdef VERILATOR
                // verilator lint_off BLKSEQ
                // verilator lint_off UNUSED
                import "DPI-C" function int camlab_model(input string pins, input int listening);
                import "DPI-C" function longint camlab_step(input int number, input longint picos, input bit64 high,
                    input bit64 known, output bit64 out_high, output bit64 out_known);
                import "DPI-C" function void camlab_end(input longint picos);
                wire [63:0] camlab_in = {%6$s};
                bit [63:0] camlab_seen = WIRED, camlab_high, camlab_known, camlab_next_high, camlab_next_known;
                longint camlab_due, camlab_asked = -1, camlab_wake = -1;
                int camlab_number = -1;
                always @(camlab_in or camlab_wake) begin
                    if (camlab_number < 0) camlab_number = camlab_model("%7$s", LISTEN);
                    camlab_seen = camlab_seen | camlab_in;
                    camlab_due = camlab_step(camlab_number, $time, camlab_in | ~camlab_seen, camlab_seen,
                        camlab_next_high, camlab_next_known);
                    camlab_high <= camlab_next_high;
                    camlab_known <= camlab_next_known;
                    if (camlab_due >= 0 && (camlab_due < camlab_asked || camlab_asked <= longint'($time))) begin
                        camlab_asked = camlab_due;
                        camlab_wake <= #(camlab_due - $time) camlab_due;
                    end
                end
                final camlab_end($time);
            %8$s`else
                reg [63:0] camlab_out = 64'bz;
                initial $camlab_model("%7$s", LISTEN, camlab_out%9$s);
            %10$s`endif
            %11$sendmodule
            """.replace("bit64", "longint unsigned");

    private VerilogText() {}

    public static String of(HdlModel model, Usage usage) {
        List<String> inputs = model.inputs().stream().map(VerilogText::name).toList();
        List<String> highestFirst = new ArrayList<>(inputs);
        highestFirst.add((Long.SIZE - inputs.size()) + "'d0");
        Collections.reverse(highestFirst);
        long wired = usage.connected().stream()
                .filter(model.inputs()::contains)
                .mapToLong(port -> 1L << model.bit(port))
                .sum();
        return String.format(
                Locale.ROOT,
                MODULE,
                model.comment(),
                model.name(),
                usage.listens() ? 1 : 0,
                wired,
                model.ports().stream().map(VerilogText::declaration).collect(Collectors.joining(",\n")),
                String.join(", ", highestFirst),
                model.pins(),
                assignments(
                        model,
                        port -> "camlab_known[" + model.bit(port) + "] ? camlab_high" + range(model, port) + " : "
                                + port.pins().size() + "'bz"),
                inputs.stream().map(name -> ", " + name).collect(Collectors.joining()),
                assignments(model, port -> "camlab_out" + range(model, port)),
                model.ports().stream()
                        .filter(port -> port.kind() == HdlModel.Kind.OPEN_DRAIN)
                        .map(port -> "    pullup (" + name(port) + ");\n")
                        .collect(Collectors.joining()));
    }

    private static String declaration(HdlModel.Terminal port) {
        return switch (port.kind()) {
                    case INPUT -> "    input wire ";
                    case OPEN_DRAIN -> "    inout wire ";
                    // Icarus lets a reg drive an input, and makes it an inout where a net is connected instead.
                    case READ_BACK -> "`ifdef __ICARUS__\n    input\n`else\n    inout\n`endif\n        wire ";
                    case OUTPUT ->
                        "    output wire " + (port.vector() ? "[" + (port.pins().size() - 1) + ":0] " : "");
                }
                + name(port);
    }

    private static String assignments(HdlModel model, Function<HdlModel.Terminal, String> value) {
        return model.ports().stream()
                .filter(port -> port.kind() != HdlModel.Kind.INPUT)
                .map(port -> "    assign " + name(port) + " = " + value.apply(port) + ";\n")
                .collect(Collectors.joining());
    }

    private static String range(HdlModel model, HdlModel.Terminal port) {
        return "[" + (model.bit(port) + port.pins().size() - 1) + ":" + model.bit(port) + "]";
    }

    /** Verilog's reserved words are all in lower case. */
    private static String name(HdlModel.Terminal port) {
        return port.name().matches("[A-Z_][A-Za-z0-9_]*") ? port.name() : "\\" + port.name() + " ";
    }
}
