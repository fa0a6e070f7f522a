package org.camlab.capture.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.bus.api.PinSink;
import org.camlab.capture.Channel;
import org.camlab.capture.internal.read.OpenCapture;
import org.camlab.capture.internal.read.Source;
import org.camlab.capture.internal.read.ValueSink;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/** The channels of one capture, shared out among the parts of a board. */
public final class BoardMatch {
    private final OpenCapture capture;
    private final List<ChipPackage> parts;
    private final List<Map<String, ChannelBit>> channels = new ArrayList<>();
    private final String map;

    /** Matches by the map, and else by name. A chip never takes a channel from the scope of another part. */
    public BoardMatch(OpenCapture capture, List<ChipPackage> parts, String map) {
        this.capture = capture;
        this.parts = List.copyOf(parts);
        this.map = map;
        for (int i = 0; i < parts.size(); i++) {
            ChipPackage part = parts.get(i);
            PinMatcher matcher =
                    new PinMatcher(capture, part, channel -> part.models().isEmpty() || !foreign(channel, part));
            channels.add(capture.hasEdges() ? matcher.match(mapFor(i)) : Map.of());
        }
    }

    /** The pins of a part that have a channel. */
    public Set<String> pins(int part) {
        return Collections.unmodifiableSet(channels.get(part).keySet());
    }

    /** The pairs of the map that are not for another part. PART.PIN gives a pin to one part alone. */
    public String mapFor(int part) {
        String own = parts.get(part).name() + ".";
        return Stream.of(map.split(",(?=[^,=]*=)", -1))
                .map(String::strip)
                .filter(pair -> has(parts.get(part), pair) || parts.stream().noneMatch(other -> has(other, pair)))
                .map(pair -> Names.fold(pair).startsWith(own) ? pair.substring(own.length()) : pair)
                .collect(Collectors.joining(","));
    }

    /**
     * Reads the edges, and returns the capture's last time.
     *
     * @param sinks one for each part
     * @param wanted whether the reading is to go on
     */
    public long play(Source.Edges source, List<PinSink> sinks, BooleanSupplier wanted) {
        ChannelRouter[] routers = IntStream.range(0, parts.size())
                .filter(i -> !channels.get(i).isEmpty())
                .mapToObj(i -> new ChannelRouter(channels.get(i), parts.get(i), sinks.get(i), wanted))
                .toArray(ChannelRouter[]::new);
        long[] lastPicos = {0};
        source.read(new ValueSink() {
            @Override
            public boolean time(long picos) {
                lastPicos[0] = picos;
                for (ChannelRouter router : routers) {
                    router.time(picos);
                }
                return wanted.getAsBoolean();
            }

            @Override
            public void value(int signal, byte[] digits, int from, int to) {
                for (ChannelRouter router : routers) {
                    router.value(signal, digits, from, to);
                }
            }
        });
        Stream.of(routers).forEach(ChannelRouter::flush);
        return lastPicos[0];
    }

    /** The error for a capture that holds nothing of any part, which tells how to name the channels. */
    public InputException unmatched() {
        ChipPackage first = parts.stream()
                .filter(part -> part.port().isPresent())
                .findFirst()
                .orElse(parts.get(0));
        return capture.hasEdges()
                ? new PinMatcher(capture, first).unmatched("no channel is named after a pin")
                : capture.fault("the table has no transfers for a bus of this lab");
    }

    private boolean foreign(Channel channel, ChipPackage part) {
        List<String> scopes = List.of(Names.fold(channel.scope()).split("\\.", -1));
        return !scopes.contains(part.name())
                && parts.stream().anyMatch(other -> !other.models().isEmpty() && scopes.contains(other.name()));
    }

    private static boolean has(ChipPackage part, String pair) {
        String pin = pair.split("=", 2)[0].strip();
        return part.wires().names().stream()
                .anyMatch(name -> name.equalsIgnoreCase(pin) || (part.name() + "." + name).equalsIgnoreCase(pin));
    }
}
