package org.camlab.chip.conformance;

import java.util.List;
import java.util.Optional;
import org.camlab.bus.api.Edge;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterMap;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.Severity;
import org.camlab.bus.api.Span;
import org.camlab.bus.api.TimingRule;
import org.camlab.bus.api.WordFormat;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Figure;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.GainControl;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.Setting;
import org.camlab.chip.api.State;

/** An 8-bit front end with one register, which can be given any one fault. */
final class ToyFrontEnd implements FrontEndModel, WordFormat {
    private static final Rule LENGTH = new Rule("toy.length", Severity.ERROR, Origin.ASSUMED, "wrong length");

    private final Fault fault;
    private final Field gain = Field.bits("gain", 0, 3, 0, "Gain, less 1");
    private final RegisterMap map;
    private int chipsMade;

    ToyFrontEnd(Fault fault) {
        this.fault = fault;
        Field spare =
                Field.bit("spare", fault == Fault.OVERLAP ? 3 : 4, 0, "Spare").as(Field.Use.UNUSED);
        map = new RegisterMap(List.of(Register.of(0, "R", 8, gain, spare)));
    }

    @Override
    public Description description() {
        Rule width = new Rule("toy.width", Severity.ERROR, Origin.ASSUMED, "too short");
        Edge end = Edge.fall(fault == Fault.UNKNOWN_PIN ? "XCK" : "CK");
        return Description.of("toy", "A toy")
                .withRegisters(map, new Port.ThreeWire("CS", "SCK", "SD", 100_000, this))
                .withPins(List.of(
                        Pin.of("CS", "1", Pin.Role.SERIAL, fault == Fault.BLANK_PIN ? " " : "Select"),
                        Pin.of("SCK", "2", Pin.Role.SERIAL, "Clock"),
                        Pin.of("SD", "3", Pin.Role.SERIAL, "Data"),
                        Pin.of("CK", "4", Pin.Role.PIXEL_CLOCK, "Pixel clock")))
                .withSettings(List.of(
                        Setting.real("a_v", fault == Fault.BAD_DEFAULT ? 2 : 1, 0, 1, "A"),
                        Setting.flag(fault == Fault.TWIN_SETTINGS ? "a-v" : "b", true, "B")))
                .withFigures(List.of(new Figure("Power", "1 mW", fault == Fault.NO_ORIGIN ? null : Origin.ASSUMED)))
                .withRules(
                        fault == Fault.UNDECLARED_RULE ? List.of() : List.of(LENGTH),
                        List.of(TimingRule.atLeast(width, Edge.rise("CK"), end, Span.ofNanos(25))));
    }

    @Override
    public int bits() {
        return 8;
    }

    @Override
    public GainControl gainControl() {
        return GainControl.of(gain, code -> code + 1);
    }

    @Override
    public long encode(RegisterWrite write) {
        return write.value();
    }

    @Override
    public Optional<RegisterWrite> decode(SerialWord word, RegisterFile registers) {
        return Optional.of(new RegisterWrite(0, fault == Fault.WRONG_DECODE ? 0 : (int) word.word()));
    }

    @Override
    public FrontEnd create(ChipContext context) {
        RegisterFile registers = new RegisterFile(map);
        registers.set(gain, fault == Fault.WRONG_RESET ? 1 : 0);
        int offset = fault == Fault.SHARED_STATE ? chipsMade++ : 0;
        return new FrontEnd() {
            @Override
            public RegisterFile registers() {
                return registers;
            }

            @Override
            public SerialWord transfer(SerialWord word) {
                if (word.bits() != 8) {
                    context.findings().report(LENGTH, word.picos(), "", "");
                } else if (fault != Fault.DROPS_WORDS) {
                    registers.write(0, (int) word.word());
                }
                return word;
            }

            @Override
            public void convert(SampleRun run, int[] codes) {
                if (fault == Fault.THROWS) {
                    throw new IllegalStateException("broken");
                }
                for (int i = run.from(); i < run.to(); i++) {
                    int glitch = fault == Fault.RUN_DEPENDENT && i == run.from() ? 1 : 0;
                    int code = Math.round(run.volts(i) * 256 * (registers.get(gain) + 1)) + offset + glitch;
                    codes[i] = fault == Fault.WIDE_CODES ? code : Math.min(255, code);
                }
            }

            @Override
            public boolean keepState(State state) {
                if (fault != Fault.FORGETS_STATE) {
                    state.fill("registers", registers);
                }
                return true;
            }

            @Override
            public int pipelineDelay() {
                return 0;
            }
        };
    }
}
