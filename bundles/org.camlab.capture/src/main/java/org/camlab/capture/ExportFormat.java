package org.camlab.capture;

import java.util.List;
import java.util.Locale;
import org.camlab.capture.internal.export.CTable;
import org.camlab.capture.internal.export.CodeText;
import org.camlab.capture.internal.export.I2csetScript;
import org.camlab.capture.internal.export.VerilogSequencer;

/** The kinds of code that a lab's register settings can be written as. */
public enum ExportFormat {
    C,
    VERILOG,
    I2CSET;

    /** The code for the chips of a lab. */
    public String text(String lab, List<Sequence> sequences) {
        String title = CodeText.comment("The register settings of the lab " + lab + ", written by camlab export.");
        return switch (this) {
            case C -> CTable.text(title, sequences);
            case VERILOG -> VerilogSequencer.text(title, sequences);
            case I2CSET -> I2csetScript.text(title, sequences);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
