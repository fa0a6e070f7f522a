package org.camlab.loop.internal.hdl;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.camlab.io.Names;

/** A model as a VHDL entity, for GHDL. */
public final class VhdlText {
    /** The file of the package that the entities call. */
    public static final String PACKAGE = "camlab_bridge.vhd";

    /** The reserved words that a pin might be called. */
    private static final Set<String> RESERVED = Set.of(
            "in",
            "out",
            "bus",
            "select",
            "wait",
            "on",
            "open",
            "range",
            "release",
            "force",
            "next",
            "end",
            "register",
            "signal");

    @SuppressWarnings("InlineFormatString") // A page of VHDL reads better by itself.
    private static final String ENTITY = """
            -- %1$s
            -- Made by camlab. A port that is left open is driven as the lab would.
            library ieee;
            use ieee.std_logic_1164.all;
            use work.camlab_bridge.all;

            entity %2$s is
              -- LISTEN is 1 if the design reads an output while the lab makes the clocks.
              generic (LISTEN : integer := %3$d);
              port (
            %4$s
              );
            end entity;

            architecture lab of %2$s is
            begin
              process
                variable camlab_number : integer := camlab_model(padded("%5$s"), LISTEN);
                variable camlab_in, camlab_out : pin_levels := (others => 'Z');
                variable camlab_times : step_times;
              begin
            %6$s    camlab_step(camlab_number, now, %7$d, camlab_in, camlab_out, camlab_times);
                if camlab_times(1) > 0 fs or now = 0 fs then
            %8$s    end if;
                if camlab_times(0) < 0 fs then
                  wait%9$s;
                else
                  wait%9$s for camlab_times(0);
                end if;
              end process;
            end architecture;
            """;

    private VhdlText() {}

    public static String of(HdlModel model, Usage usage) {
        return String.format(
                Locale.ROOT,
                ENTITY,
                model.comment(),
                model.name(),
                usage.listens() ? 1 : 0,
                model.ports().stream().map(VhdlText::declaration).collect(Collectors.joining(";\n")),
                model.pins(),
                model.inputs().stream()
                        .map(port -> "    camlab_in(" + model.bit(port) + ") := " + name(port) + ";\n")
                        .collect(Collectors.joining()),
                model.width(),
                model.ports().stream().map(port -> assignment(model, port)).collect(Collectors.joining()),
                model.inputs().isEmpty()
                        ? ""
                        : " on " + model.inputs().stream().map(VhdlText::name).collect(Collectors.joining(", ")));
    }

    private static String declaration(HdlModel.Terminal port) {
        return "    " + name(port)
                + switch (port.kind()) {
                    case INPUT -> " : in std_logic := 'Z'";
                    case READ_BACK, OPEN_DRAIN -> " : inout std_logic := 'Z'";
                    case OUTPUT ->
                        port.vector()
                                ? " : out std_logic_vector(" + (port.pins().size() - 1) + " downto 0)"
                                : " : out std_logic";
                };
    }

    private static String assignment(HdlModel model, HdlModel.Terminal port) {
        String level = "camlab_out(" + model.bit(port);
        return switch (port.kind()) {
            case INPUT -> "";
            case OPEN_DRAIN ->
                "      if " + level + ") = '0' then " + name(port) + " <= '0'; else " + name(port)
                        + " <= 'H'; end if;\n";
            case READ_BACK, OUTPUT ->
                port.vector()
                        ? "      for i in " + name(port) + "'range loop " + name(port) + "(i) <= " + level
                                + " + i); end loop;\n"
                        : "      " + name(port) + " <= " + level + ");\n";
        };
    }

    private static String name(HdlModel.Terminal port) {
        boolean plain = port.name().matches("[A-Za-z](_?[A-Za-z0-9])*") && !RESERVED.contains(Names.fold(port.name()));
        return plain ? port.name() : "\\" + port.name() + "\\";
    }
}
