package org.camlab.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.camlab.bus.api.Time;
import org.camlab.capture.VcdWriter;
import org.camlab.capture.Waveform;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.media.ClosedPipeException;
import org.camlab.pipeline.Probe;

/**
 * A probe's pins on their way to a VCD file.
 *
 * @param file empty for standard output
 */
record VcdOutput(Probe probe, List<String> pins, long stepPicos, Optional<OutputFile> file) {
    /** Writes the file for a run that ends at this time. If the run was cut short before the span, there is none. */
    void finish(long endPicos, boolean interrupted, Console console) {
        Waveform waveform = probe.waveform(List.of());
        if (waveform.traces().isEmpty()) {
            throw new InputException("--vcd-pins: no part of this lab has any of " + String.join(", ", pins));
        } else if (waveform.fromPicos() >= endPicos) {
            String early = "--vcd-span: the run ends at " + Time.text(endPicos) + ", before the span; ";
            if (!interrupted) {
                throw new InputException(early + "ask for more --frames");
            }
            console.say(early + "no VCD was written");
            return;
        }
        try {
            if (file.isEmpty()) {
                VcdWriter.write(waveform, stepPicos, console::print);
                return;
            }
            try (OutputStream out = file.get().open()) {
                VcdWriter.write(waveform, stepPicos, text -> out.write(text.getBytes(StandardCharsets.UTF_8)));
            }
            file.get().commit();
        } catch (IOException e) {
            throw ClosedPipeException.orFault(
                    file.map(named -> named.name().toString()).orElse("-"), e);
        }
    }
}
