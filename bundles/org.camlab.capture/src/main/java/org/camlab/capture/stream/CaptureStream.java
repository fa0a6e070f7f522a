package org.camlab.capture.stream;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.FindingLog;
import org.camlab.bus.api.PinSink;
import org.camlab.capture.CheckOptions;
import org.camlab.capture.Transfer;
import org.camlab.capture.internal.check.BoardMatch;
import org.camlab.capture.internal.check.CheckRun;
import org.camlab.capture.internal.read.FileRules;
import org.camlab.capture.internal.read.OpenCapture;
import org.camlab.capture.internal.read.ReadOptions;
import org.camlab.capture.internal.read.Source;

/**
 * A capture of any length, pulled in order of time and in bounded memory. One thread at a time may use it.
 *
 * <pre>{@code
 * StreamPart afe = StreamPart.of(model, settings);
 * StreamPart sync = StreamPart.bare("sensor", Wires.of("HD", "VD"));
 * try (CaptureStream stream = CaptureStream.open(file, List.of(afe, sync), "", false)) {
 *     Set<String> driven = stream.pins(afe);   // the lab goes on driving the others
 *     stream.onLevels(afe, edges);             // a capture with edges calls this
 *     stream.onTransfers(afe, transfers);      // an analyser's table calls this
 *     while (!stream.ended()) {
 *         stream.deliverUntil(stream.nextPicos() + Time.MILLISECOND);
 *     }
 * }
 * }</pre>
 *
 * <p>Times are the file's own, and may be negative, as before an analyser's trigger. The file is read ahead on a thread
 * of its own, but every listener is called on the caller's thread. If the file is damaged further on, all that lies
 * before the damage is delivered, and then {@link #nextPicos}, {@link #ended} or {@link #deliverUntil} throws an {@link
 * InputException}. To resume from a saved time, open the file again and deliver up to that time before adding listeners.
 */
public final class CaptureStream implements AutoCloseable {
    private final OpenCapture capture;
    private final List<StreamPart> parts;
    private final BoardMatch match;
    private final PinSink[] sinks;
    private final Map<StreamPart, Consumer<Transfer>> listeners = new HashMap<>();
    private final Set<StreamPart> tabled = new HashSet<>();
    private final List<Feed> feeds = new ArrayList<>();
    private final FindingLog findings = new FindingLog();
    private volatile boolean closed;

    private CaptureStream(OpenCapture capture, List<StreamPart> parts, String map) {
        this.capture = capture;
        this.parts = List.copyOf(parts);
        match = new BoardMatch(
                capture, parts.stream().map(StreamPart::chipPackage).toList(), map);
        sinks = new PinSink[parts.size()];
        Arrays.fill(sinks, (PinSink) (picos, high, known) -> {});
    }

    /**
     * Reads a file's header, and matches its channels to the parts' pins: by the map, and else by name. A chip never
     * takes a channel from a scope that is named after another chip, so two chips on one I2C bus may both have SCL and
     * SDA, or only one of them. Throws an {@link InputException} if the file cannot be read or holds nothing of any part.
     *
     * @param map PIN=CHANNEL or PART.PIN=CHANNEL pairs, parted by commas; may be empty
     * @param spiMsbFirst whether the analyser that made an SPI table took the first bit as the highest
     */
    public static CaptureStream open(Path file, List<StreamPart> parts, String map, boolean spiMsbFirst) {
        CaptureStream stream = new CaptureStream(OpenCapture.of(file, ReadOptions.NONE), parts, map);
        stream.start(spiMsbFirst);
        return stream;
    }

    /** Whether the file holds levels, which go to {@link #onLevels}. Else it is a table, for {@link #onTransfers}. */
    public boolean hasEdges() {
        return capture.hasEdges();
    }

    /** The time between the file's samples, which is how far an edge may be from its true time; 0 if times are exact. */
    public long samplePicos() {
        return capture.samplePicos();
    }

    /** The pins of a part that the file has channels for, outputs among them. A table has none. */
    public Set<String> pins(StreamPart part) {
        return match.pins(index(part));
    }

    /** Whether the file holds a part's serial bus, as all of its pins or as a table. */
    public boolean hasBus(StreamPart part) {
        List<String> serial = part.chipPackage().serialPins();
        return tabled.contains(part) || (!serial.isEmpty() && pins(part).containsAll(serial));
    }

    /**
     * Says where a part's levels go. Each call gives all of its {@link #pins} over its wires; the other pins are never
     * known. The first call gives the first levels. Parts that change at one moment are called in the order of the list.
     */
    public void onLevels(StreamPart part, PinSink sink) {
        sinks[index(part)] = sink;
    }

    /**
     * Says where the transfers of a table go, each at its {@link Transfer#endPicos}. A part hears all of its kind of bus,
     * whatever the address, so listen to one part on each bus. One that is not {@link Transfer#whole} was cut off.
     */
    public void onTransfers(StreamPart part, Consumer<Transfer> listener) {
        listeners.put(parts.get(index(part)), listener);
    }

    /** The time of the next thing to deliver; {@link Long#MAX_VALUE} once the capture has ended. */
    public long nextPicos() {
        long next = Long.MAX_VALUE;
        for (Feed feed : feeds) {
            next = Math.min(next, feed.nextPicos());
        }
        return next;
    }

    /** Whether everything has been delivered. */
    public boolean ended() {
        return nextPicos() == Long.MAX_VALUE;
    }

    /** Delivers, in order of time, all that happens up to and at a time. */
    public void deliverUntil(long picos) {
        for (long next = nextPicos(); next <= picos && next != Long.MAX_VALUE; next = nextPicos()) {
            for (Feed feed : feeds) {
                feed.deliverUntil(feeds.size() == 1 ? picos : next);
            }
        }
    }

    /** Once it has {@link #ended}, the file's last time, which may lie after its last edge. */
    public long endPicos() {
        return feeds.stream().mapToLong(Feed::lastPicos).max().orElse(0);
    }

    /** What had to be assumed about the file, or is wrong with it. A table's list is whole once it has {@link #ended}. */
    public List<Finding> findings() {
        return findings.list();
    }

    /** Stops the reading and closes the file. The stream has then ended. */
    @Override
    public void close() {
        closed = true;
        feeds.forEach(Feed::close);
    }

    private void start(boolean spiMsbFirst) {
        if (capture.source() instanceof Source.Edges edges) {
            edges.requireTimes();
            if (parts.stream().allMatch(part -> pins(part).isEmpty())) {
                throw match.unmatched();
            }
            edges.assumption().ifPresent(words -> findings.report(FileRules.ASSUMED, 0, words, ""));
            feeds.add(new EdgeFeed(match, edges, sinks, () -> !closed));
            return;
        }
        Map<StreamPart, CheckRun> checks = new LinkedHashMap<>();
        for (StreamPart part : parts) {
            if (part.chipPackage().port().isPresent()) {
                CheckOptions options = new CheckOptions(
                        match.mapFor(index(part)),
                        part.settings(),
                        Map.of(),
                        List.of(),
                        0,
                        OptionalInt.empty(),
                        spiMsbFirst);
                checks.put(part, new CheckRun(capture, part.models(), options));
            }
        }
        checks.values().removeIf(check -> !check.hasBus());
        if (checks.isEmpty()) {
            throw match.unmatched();
        }
        tabled.addAll(checks.keySet());
        checks.forEach((part, check) -> feeds.add(new TableFeed(
                check, transfer -> listeners.getOrDefault(part, unheard -> {}).accept(transfer), findings)));
    }

    private int index(StreamPart part) {
        int index = parts.indexOf(part);
        if (index < 0) {
            throw new IllegalArgumentException("the stream was not opened for the " + part.name());
        }
        return index;
    }
}
