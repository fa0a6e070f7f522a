package org.camlab.pipeline.internal.board;

import java.util.Optional;
import org.camlab.bus.api.RegisterFile;
import org.camlab.pipeline.internal.config.LabConfig;

/** The registers and pins that one change of a lab names, on their way to the chips that stay. */
final class Writes {
    private final Assembly parts;
    private final Position position;
    private final LabConfig named;

    /** The DSP's registers as the change alone would leave them. A reset changes others, which the lab must keep. */
    private final Optional<RegisterFile> expected;

    /** Make it before anything reaches the chips. */
    Writes(Assembly parts, Position position, LabConfig named) {
        this.parts = parts;
        this.position = position;
        this.named = named;
        expected = parts.dsp().filter(dsp -> named.names(dsp.model().name())).map(dsp -> {
            position.reachDsp(dsp, position.nowPicos());
            RegisterFile registers = dsp.chip().registers().copy();
            named.putRegisters(dsp.model().name(), registers);
            return registers;
        });
    }

    /** For a change of nothing but registers and pins. */
    void tieAndSend(LabConfig config) {
        long picos = position.nowPicos();
        FrontEndSocket frontEnd = parts.frontEnd();
        if (!named.pins(frontEnd.model().name()).isEmpty()) {
            position.reachFrontEnd(picos);
            PartFailure.run(frontEnd.model(), () -> frontEnd.tiePins(config, picos));
        }
        parts.dsp()
                .filter(dsp -> !named.pins(dsp.model().name()).isEmpty())
                .ifPresent(dsp -> PartFailure.run(
                        dsp.model(), () -> dsp.tiePins(config, parts.timing().format(), picos)));
        frontEnd.link().update(config, picos);
        send(true, true);
    }

    /** Sends the registers. A part that has just been mounted has all of the lab's already. */
    void send(boolean toFrontEnd, boolean toDsp) {
        long picos = position.nowPicos();
        FrontEndSocket frontEnd = parts.frontEnd();
        if (toFrontEnd) {
            PartFailure.run(frontEnd.model(), () -> frontEnd.write(named, picos, position::reachFrontEnd));
        }
        if (toDsp && expected.isPresent()) {
            DspSocket dsp = parts.dsp().orElseThrow();
            PartFailure.run(dsp.model(), () -> dsp.write(named, picos, end -> position.reachDsp(dsp, end)));
            dsp.noteWritten(expected.get());
            parts.followDsp();
        }
    }
}
