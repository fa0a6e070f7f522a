package org.camlab.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.Time;
import org.camlab.capture.internal.check.ChipUnderTest;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.PowerOnStep;

/**
 * What firmware must send to one chip after power on.
 *
 * @param notes what else the board must do, which no bus can
 */
public record Sequence(String part, String title, Port port, List<Step> steps, List<String> notes) {
    /** The bytes around a boot memory's contents: two addresses, the pointer, and the STARTs and STOP. */
    private static final int BOOT_OVERHEAD_BYTES = 4;

    /** A write after a pause of at least some time. */
    public record Step(long waitPicos, RegisterWrite write, String meaning) {}

    /** A front end's power-on sequence, as its datasheet has it, that ends with these registers. */
    public static Sequence of(FrontEndModel model, Description description, RegisterFile wanted, double clockHz) {
        List<String> notes = List.of("Start it with the pixel clock running, at " + Units.rate(clockHz) + ".");
        return of(description, model.powerOn(wanted, clockHz), notes);
    }

    /**
     * The writes that bring a DSP to these registers once it has booted.
     *
     * @param named the registers to write first, even if they keep their reset values
     * @param pins the levels of its mode pins
     */
    public static Sequence of(
            DspModel model,
            Description description,
            RegisterFile wanted,
            List<Register> named,
            Map<String, Boolean> pins) {
        List<PowerOnStep> steps = new ArrayList<>();
        model.bootFormat().ifPresent(boot -> {
            long bytes = boot.encode(new RegisterFile(wanted.map()), Map.of()).length + (long) BOOT_OVERHEAD_BYTES;
            steps.add(new PowerOnStep.Wait(bytes * (Byte.SIZE + 1) * I2cBus.BIT_PICOS));
        });
        Stream.concat(
                        named.stream(),
                        wanted.map().registers().stream()
                                .filter(register -> wanted.read(register.address()) != register.reset()))
                .map(register -> PowerOnStep.Write.of(wanted, register))
                .distinct()
                .forEach(steps::add);
        List<String> high = pins.keySet().stream()
                .filter(pin -> pins.getOrDefault(pin, false))
                .toList();
        return of(
                description,
                steps,
                high.isEmpty()
                        ? List.of()
                        : List.of("Tie these mode pins high, and the others low: " + String.join(", ", high) + "."));
    }

    private static Sequence of(Description description, List<PowerOnStep> plan, List<String> given) {
        RegisterFile registers = new RegisterFile(description.registers());
        List<Step> steps = new ArrayList<>();
        long waitPicos = 0;
        for (PowerOnStep step : plan) {
            if (step instanceof PowerOnStep.Wait wait) {
                waitPicos += wait.picos();
            } else if (step instanceof PowerOnStep.Write sent) {
                registers.write(sent.write().address(), sent.write().value());
                String meaning = registers
                        .map()
                        .at(sent.write().address())
                        .map(register -> ChipUnderTest.explain(registers, register))
                        .orElse("");
                steps.add(new Step(waitPicos, sent.write(), meaning));
                waitPicos = 0;
            }
        }
        List<String> notes = new ArrayList<>(given);
        if (steps.isEmpty()) {
            notes.add("The lab sets none of its registers.");
        } else if (waitPicos > 0) {
            notes.add("It is ready " + Time.text(waitPicos) + " after the last write.");
        }
        return new Sequence(
                description.name(), description.title(), description.port().orElseThrow(), steps, notes);
    }
}
