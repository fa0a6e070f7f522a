package org.camlab.chip.ad9826;

import java.util.List;
import org.camlab.bus.api.Origin;
import org.camlab.chip.api.Figure;

/** The figures that no register, setting or limit holds (pages 2, 3 and 16). */
final class Figures {
    static final List<Figure> ALL = List.of(
            printed("Resolution", "16 bits, as a high byte after ADCCLK rises and a low byte after it falls"),
            printed("Latency", "3 cycles of ADCCLK"),
            printed("Noise", "3 LSB rms at gain 1, and 9 at gain 6, in the 4 V range"),
            new Figure(
                    "Noise in the 2 V range",
                    "the same volts before the gain, and the same codes after it",
                    Origin.ASSUMED),
            printed("INL", "16 LSB either way"),
            printed("DNL", "0.5 LSB, with no missing codes"),
            new Figure("Offset step", "1.176 mV, printed as 1.2", Origin.DERIVED),
            printed("Crosstalk", "70 dB at 15 MSPS, and 90 dB at 6"),
            printed("Power", "400 mW for three channels, 300 mW for one, and 200 uA powered down"),
            new Figure("Power for two channels", "350 mW", Origin.ASSUMED),
            new Figure("Shortest pixel for two channels", "111 ns, twice that for one", Origin.ASSUMED),
            new Figure("Outputs when powered down", "not driven", Origin.ASSUMED),
            printed("Input clamp", "5 kohm into the advised 0.1 uF; CDS removes its level, so it is not simulated"),
            printed("Aperture delay", "2 ns typical; not simulated"),
            printed("Output delay", "6 ns typical"),
            printed("Outputs on and off", "10 ns typical after OEB; not simulated"),
            printed("Read data valid (tRDV)", "10 ns after SCLK falls"),
            printed(
                    "Advice",
                    "CDSCLK2 should be low by the time that ADCCLK rises; figure 2 shows otherwise, so it is no rule"));

    private Figures() {}

    private static Figure printed(String name, String value) {
        return new Figure(name, value, Origin.DATASHEET);
    }
}
