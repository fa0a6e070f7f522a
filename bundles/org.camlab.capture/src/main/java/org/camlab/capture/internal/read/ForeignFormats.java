package org.camlab.capture.internal.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/** The capture formats that camlab knows of and does not read, each with the way to export it. */
final class ForeignFormats {
    private static final String SCOPE = "save the waveform as CSV on the oscilloscope";

    /** A format, known by its first bytes, by an entry if it is a ZIP file, or else by its extension. */
    private record Format(String name, String mark, List<String> extensions, String fix) {}

    private static final List<Format> ALL = List.of(
            new Format("a Logic 2 capture", "meta.json", List.of("sal"), "in Logic 2, export the raw data as CSV"),
            new Format("Saleae's binary export", "<SALEAE>", List.of(), "in Logic 2, export the raw data as CSV"),
            new Format("a Logic 1 capture", "", List.of("logicdata"), "in Logic 1, export the data as VCD or CSV"),
            new Format("a DSView session", "header", List.of("dsl"), "in DSView, export it as VCD or CSV"),
            new Format(
                    "a WaveForms workspace",
                    "",
                    List.of("dwf3work", "dwf3logic", "dwf3logicacq"),
                    "in WaveForms, export the acquisition as CSV"),
            new Format("a Kingst capture", "", List.of("kvdat"), "in KingstVIS, export the data as CSV"),
            new Format(
                    "a Vivado ILA archive",
                    "waveform.dmp",
                    List.of("ila"),
                    "export it with write_hw_ila_data -csv_file or -vcd_file"),
            new Format(
                    "a Vivado waveform database",
                    "Xilinx WAVE",
                    List.of("wdb"),
                    "simulate again with open_vcd and log_vcd"),
            new Format("a Signal Tap file", "", List.of("stp"), "in Quartus, export it as VCD"),
            new Format("GHDL's GHW", "GHDLwave", List.of("ghw"), "simulate again with --vcd=FILE or --fst=FILE"),
            new Format("a ModelSim or Questa WLF file", "", List.of("wlf"), "convert it with wlf2vcd"),
            new Format("an FSDB file", "", List.of("fsdb"), "convert it with fsdb2vcd"),
            new Format("a VPD file", "", List.of("vpd"), "convert it with vpd2vcd"),
            new Format("a Cadence SHM database", "", List.of("trn", "dsn"), "convert it to VCD with simvisdbutil"),
            new Format("an LXT or VZT file", "", List.of("lxt", "lxt2", "lx2", "vzt"), "in GTKWave, export it as VCD"),
            new Format("an oscilloscope's own waveform file", ":WFMP", List.of("wfm", "isf", "trc"), SCOPE),
            new Format("a spreadsheet", "xl/workbook.xml", List.of("xlsx", "xls", "ods"), "save it as CSV"),
            new Format("a MATLAB file", "MATLAB", List.of("mat"), "export it as CSV with a column of times"));

    private ForeignFormats() {}

    /** The refusal of a file that no reader takes: by its format's name if that is known, and else in other words. */
    static InputException refuse(CaptureFile file, Predicate<String> hasEntry, String otherwise) {
        String head = new String(file.head(), StandardCharsets.ISO_8859_1);
        String name = Names.fold(file.path().toString());
        return file.fault(ALL.stream()
                .filter(format ->
                        !format.mark().isEmpty() && (head.startsWith(format.mark()) || hasEntry.test(format.mark())))
                .findFirst()
                .or(() -> ALL.stream()
                        .filter(format -> format.extensions().stream().anyMatch(end -> name.endsWith("." + end)))
                        .findFirst())
                .map(format -> "is " + format.name() + ", which camlab does not read; " + format.fix())
                .orElse(otherwise));
    }
}
