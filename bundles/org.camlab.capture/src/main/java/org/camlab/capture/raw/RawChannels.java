package org.camlab.capture.raw;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Wires;
import org.camlab.capture.Channel;
import org.camlab.capture.Level;
import org.camlab.capture.WaveRecorder;
import org.camlab.capture.Waveform;
import org.camlab.capture.internal.read.Digits;
import org.camlab.capture.internal.read.OpenCapture;
import org.camlab.capture.internal.read.ReadOptions;
import org.camlab.capture.internal.read.Source;
import org.camlab.capture.internal.read.ValueSink;

/** Reads a capture's channels as they are. Each bit is a trace, named as a map of pins takes it. */
public final class RawChannels implements ValueSink {
    /** What stands for the chip's name in these traces. */
    public static final String PART = "channels";

    /** The channels that lie past this many bits are left out. */
    public static final int MOST_BITS = 1024;

    /** One bit of a signal, counted from the value's last digit. */
    private record Bit(int number, PinSink trace) {}

    private final Map<Integer, List<Bit>> bits = new HashMap<>();
    private final long toPicos;
    private long picos;

    private RawChannels(List<Channel> channels, WaveRecorder recorder, long toPicos) {
        this.toPicos = toPicos;
        Set<String> names = new HashSet<>();
        for (Channel channel : channels) {
            for (int bit = 0; bit < channel.width() && channel.width() - bit + names.size() <= MOST_BITS; bit++) {
                int index = channel.right() + (channel.left() > channel.right() ? bit : -bit);
                String name = channel.width() > 1 ? channel.path() + "[" + index + "]" : channel.toString();
                if (names.add(name)) {
                    bits.computeIfAbsent(channel.signal(), signal -> new ArrayList<>())
                            .add(new Bit(bit, recorder.attach(PART, Wires.of(name), any -> true)));
                }
            }
        }
    }

    /** The channels over a span, with a vector's lowest bit first. A table of decoded transfers has none. */
    public static Waveform read(Path file, long fromPicos, long toPicos) {
        OpenCapture capture = OpenCapture.of(file, ReadOptions.NONE);
        WaveRecorder recorder = new WaveRecorder(fromPicos, toPicos);
        if (capture.source() instanceof Source.Edges edges) {
            RawChannels sink = new RawChannels(capture.channels(), recorder, toPicos);
            edges.read(sink);
            // The capture lasts until its last time, even if nothing changes then.
            recorder.attach(PART, Wires.of(PART), any -> false).levels(sink.picos, 0, 0);
        }
        return recorder.waveform(List.of());
    }

    @Override
    public boolean time(long now) {
        picos = now;
        return now <= toPicos;
    }

    @Override
    public void value(int signal, byte[] digits, int from, int to) {
        for (Bit bit : bits.getOrDefault(signal, List.of())) {
            Level level = Digits.bit(digits, from, to, bit.number());
            bit.trace()
                    .levels(
                            picos,
                            level == Level.HIGH || level == Level.FLOATING ? 1 : 0,
                            level == Level.HIGH || level == Level.LOW ? 1 : 0);
        }
    }
}
