package org.camlab.chip.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.Port;
import org.camlab.chip.api.Memory;
import org.camlab.chip.api.MemoryModel;
import org.camlab.chip.api.StateCopy;

/** Whether a memory starts the same each time, keeps what it is loaded with, and gives that back over its bus. */
final class MemoryChecks {
    private MemoryChecks() {}

    static void run(MemoryModel model, Report report) {
        Memory memory = model.create(report.context());
        byte[] erased = memory.contents().clone();
        byte[] pattern = new byte[erased.length];
        new Random(Report.SEED).nextBytes(pattern);
        memory.load(pattern.clone());
        report.require(Arrays.equals(memory.contents(), pattern), "word-round-trip", "it does not keep what is loaded");
        report.require(
                Arrays.equals(model.create(report.context()).contents(), erased),
                "determinism",
                "a new chip does not start as the first did");
        Memory restored = model.create(report.context());
        report.require(
                !StateCopy.copy(memory, restored) || Arrays.equals(restored.contents(), memory.contents()),
                "state",
                "keepState leaves out its contents");
        if (model.description().port().orElse(null) instanceof Port.I2c port) {
            I2cBus bus = new I2cBus(0, transaction -> {});
            bus.attach(memory);
            List<Integer> expected = IntStream.range(0, pattern.length)
                    .mapToObj(i -> Byte.toUnsignedInt(pattern[i]))
                    .toList();
            report.require(
                    bus.read(port.address(), 0, pattern.length).bytes().equals(expected),
                    "word-round-trip",
                    "a read from address 0 does not give its contents");
        } else {
            report.require(false, "description", "a memory needs an I2C port");
        }
    }
}
