package org.camlab.chip.ad9826;

import static org.camlab.bus.api.Field.bit;
import static org.camlab.bus.api.Field.bits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterMap;
import org.camlab.io.Numbers;

/** The eight registers, of nine bits each (pages 14 and 15). All can be read back. */
final class Registers {
    static final int WIDTH = 9;

    static final Field RANGE =
            bit("range", 7, 1, "The input that spans the codes").choices("2 V", "4 V");
    static final Field REFERENCE =
            bit("reference", 6, 1, "The converter's reference").choices("external", "internal");
    static final Field THREE =
            bit("three_channels", 5, 1, "With 0, MUX picks one or two channels").choices("by MUX", "3 channels");
    static final Field CDS = bit("cds", 4, 1, "Correlated double sampling, or plain sample-and-hold")
            .choices("SHA", "CDS");
    static final Field CLAMP = bit("clamp", 3, 1, "The input clamp's bias, which limits the signal")
            .choices("3 V", "4 V");
    static final Field POWER_DOWN =
            bit("power_down", 2, 0, "Stops the chip, and keeps the registers").choices("running", "powered down");
    static final Field ONE_BYTE =
            bit("one_byte", 0, 0, "Puts out only the high byte").choices("2 bytes", "1 byte");
    static final Field ORDER = bit("order", 7, 1, "The order of the channels").choices("BGR", "RGB");

    private static final int FIRST_GAIN = 2;
    private static final int FIRST_OFFSET = 5;

    /** The fields of one channel. */
    record Fields(Field selected, Field gain, Field negative, Field magnitude) {}

    private static final Map<Channel, Fields> CHANNELS =
            Stream.of(Channel.values()).collect(Collectors.toUnmodifiableMap(channel -> channel, Registers::fields));

    static final Register CONFIG =
            register(0, "CONFIG", ONE_BYTE, zero(1, 1), POWER_DOWN, CLAMP, CDS, THREE, REFERENCE, RANGE, zero(8, 8));
    static final Register MUX = register(
            1,
            "MUX",
            zero(0, 3),
            of(Channel.BLUE).selected(),
            of(Channel.GREEN).selected(),
            of(Channel.RED).selected(),
            ORDER,
            zero(8, 8));
    static final RegisterMap MAP = map();

    private Registers() {}

    static Fields of(Channel channel) {
        return Objects.requireNonNull(CHANNELS.get(channel));
    }

    /** The channels that are converted. */
    static List<Channel> selected(RegisterFile registers) {
        return Stream.of(Channel.values())
                .filter(channel ->
                        registers.isSet(THREE) || registers.isSet(of(channel).selected()))
                .toList();
    }

    /** How many clocks a pixel takes. */
    static int channels(RegisterFile registers) {
        return Math.max(1, selected(registers).size());
    }

    static boolean awake(RegisterFile registers) {
        return !registers.isSet(POWER_DOWN);
    }

    private static Fields fields(Channel channel) {
        return new Fields(
                bit(
                        channel.word(),
                        channel.muxBit(),
                        channel == Channel.RED ? 1 : 0,
                        "Selects the " + channel.word() + " channel"),
                bits("gain", 0, 5, 0, "Gain: 6 / (1 + 5 (63 - n) / 63)")
                        .means((code, registers) -> Numbers.fixed(Laws.gain(code), 3) + " times"),
                bit("negative", 8, 0, "The offset's sign").choices("positive", "negative"),
                bits("magnitude", 0, 7, 0, "Black level: the offset's size, before the gain")
                        .means((code, registers) -> Numbers.fixed(1000 * Laws.offsetVolts(false, code), 1) + " mV"));
    }

    private static RegisterMap map() {
        List<Register> all = new ArrayList<>(List.of(CONFIG, MUX));
        for (Channel channel : Channel.values()) {
            all.add(register(
                    FIRST_GAIN + channel.place(),
                    "GAIN_" + channel.letter(),
                    of(channel).gain(),
                    zero(6, 8)));
        }
        for (Channel channel : Channel.values()) {
            all.add(register(
                    FIRST_OFFSET + channel.place(),
                    "OFFSET_" + channel.letter(),
                    of(channel).magnitude(),
                    of(channel).negative()));
        }
        return new RegisterMap(all);
    }

    private static Field zero(int lowBit, int highBit) {
        return bits("ZERO" + lowBit, lowBit, highBit, 0, "Must be 0").as(Field.Use.FIXED);
    }

    private static Register register(int address, String name, Field... fields) {
        return Register.of(address, name, WIDTH, fields).withReadBack();
    }
}
