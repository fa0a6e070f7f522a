package org.camlab.capture.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.capture.Channel;
import org.camlab.capture.internal.read.OpenCapture;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/** Finds the channel for each pin: by the user's map, or else by name, whatever its letter case and scope. */
final class PinMatcher {
    private static final int LISTED = 60;
    private static final Pattern INDEXED = Pattern.compile("(.*?)(?:\\s*\\[(-?\\d{1,7})]|(?<!\\d)(\\d{1,7}))");

    /** What people call a bus's clock, data and select pins. */
    private static final List<Pattern> USUAL_NAMES = Stream.of(
                    "clk|sck|scl|clock", "mosi|sda|sdi|data", "cs|ss|^sl|load|enable")
            .map(Pattern::compile)
            .toList();

    private final OpenCapture capture;
    private final ChipPackage chip;
    private final Map<String, List<Channel>> byKey = new HashMap<>();

    PinMatcher(OpenCapture capture, ChipPackage chip) {
        this(capture, chip, channel -> true);
    }

    /** Matches by name only among some of the channels. A map can still name the others with their scopes. */
    PinMatcher(OpenCapture capture, ChipPackage chip, Predicate<Channel> eligible) {
        this.capture = capture;
        this.chip = chip;
        for (Channel channel : capture.channels()) {
            if (eligible.test(channel)) {
                byKey.computeIfAbsent(key(channel.name()), key -> new ArrayList<>())
                        .add(channel);
            }
        }
    }

    /** The PIN=CHANNEL pairs of a map, with each pin in the datasheet's spelling. */
    Map<String, String> pairs(String map) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : map.isBlank() ? new String[0] : map.split(",(?=[^,=]*=)", -1)) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw new InputException(
                        InputException.quote(pair) + " in the map is not PIN=CHANNEL; write " + example());
            }
            String name = pair.substring(0, equals).strip();
            String pin = chip.wires().names().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> Names.unknown(
                            chip.name() + " pin", name, chip.wires().names()));
            pairs.put(pin, pair.substring(equals + 1).strip());
        }
        return pairs;
    }

    /** The lead of each pin that has one. */
    Map<String, ChannelBit> match(String map) {
        Map<String, ChannelBit> given = new LinkedHashMap<>();
        pairs(map).forEach((pin, name) -> {
            ChannelBit lead = find(name, pin)
                    .orElseThrow(() -> unmatched("no channel of one bit is named " + InputException.quote(name)));
            if (chip.serialPins().contains(pin)
                    && chip.serialPins().stream()
                            .anyMatch(other ->
                                    given.containsKey(other) && given.get(other).sameNet(lead))) {
                throw unmatched("the map gives " + InputException.quote(name) + " to two pins of the bus");
            }
            given.put(pin, lead);
        });
        Map<String, ChannelBit> leads = new LinkedHashMap<>();
        for (String pin : chip.wires().names()) {
            Optional.ofNullable(given.get(pin))
                    .or(() -> byName(pin).filter(lead -> given.values().stream().noneMatch(lead::sameNet)))
                    .ifPresent(lead -> leads.put(pin, lead));
        }
        // A logic analyser's own D0, D1 and so on are not the chip's data pins.
        List<String> data = chip.pins(Pin.Role.DATA).stream().map(Pin::name).toList();
        Set<String> stems = data.stream().map(PinMatcher::stem).collect(Collectors.toSet());
        if (!leads.keySet().containsAll(data)
                || given.values().stream()
                        .anyMatch(lead -> stems.contains(stem(lead.channel().name())))) {
            leads.keySet().removeIf(pin -> data.contains(pin) && !given.containsKey(pin));
        }
        return leads;
    }

    /** The error for a pin or a name with no channel, which lists the channels. */
    InputException unmatched(String problem) {
        List<Channel> channels = capture.channels();
        String list = channels.stream().limit(LISTED).map(Channel::toString).collect(Collectors.joining(", "));
        String rest = channels.size() > LISTED ? " and " + (channels.size() - LISTED) + " more (see --channels)" : "";
        return capture.fault(problem + "; "
                + (channels.isEmpty()
                        ? "it has no channels"
                        : "the channels are " + list + rest + "; name them as in " + example()));
    }

    private Optional<ChannelBit> byName(String pin) {
        boolean select = chip.port().orElse(null) instanceof Port.ThreeWire port
                && port.selectPin().equals(pin);
        return find(pin, pin).or(() -> select ? find(pin + "n", pin).or(() -> find("n" + pin, pin)) : Optional.empty());
    }

    /** Of several channels with one name, that in a scope named after the chip wins, and then the outermost. */
    private Optional<ChannelBit> find(String name, String pin) {
        List<ChannelBit> found = candidates(name);
        Comparator<ChannelBit> order = Comparator.<ChannelBit, Boolean>comparing(
                        lead -> !lead.toString().equalsIgnoreCase(name))
                .thenComparing(lead -> !Names.fold(lead.channel().scope()).contains(chip.name()))
                .thenComparing(lead ->
                        lead.channel().scope().chars().filter(c -> c == '.').count())
                .thenComparing(lead -> !lead.channel().name().equalsIgnoreCase(name));
        Optional<ChannelBit> best = found.stream().min(order);
        for (ChannelBit other : found) {
            if (order.compare(best.orElseThrow(), other) == 0 && !other.sameNet(best.get())) {
                throw capture.fault("both " + best.get() + " and " + other + " could be " + pin
                        + "; choose as in --map " + shell(pin + "=" + other));
            }
        }
        return best;
    }

    private List<ChannelBit> candidates(String name) {
        List<ChannelBit> found = new ArrayList<>();
        named(name).filter(channel -> channel.width() == 1).forEach(channel -> found.add(new ChannelBit(channel, 0)));
        Matcher indexed = INDEXED.matcher(name);
        if (found.isEmpty() && indexed.matches()) {
            int index = Integer.parseInt(indexed.group(2) != null ? indexed.group(2) : indexed.group(3));
            named(indexed.group(1))
                    .filter(channel -> channel.width() > 1 || indexed.group(2) != null)
                    .filter(channel ->
                            Math.abs(index - channel.left()) + Math.abs(index - channel.right()) < channel.width())
                    .forEach(channel -> found.add(new ChannelBit(channel, Math.abs(index - channel.right()))));
        }
        return found;
    }

    /** The channels with a name, which may have some or all of its scopes in front. */
    private Stream<Channel> named(String name) {
        String tail = "." + Names.fold(name).replace('/', '.').replaceFirst("^\\.", "");
        List<Channel> scoped = tail.indexOf('.', 1) < 0
                ? List.of()
                : capture.channels().stream()
                        .filter(channel -> ("." + Names.fold(channel.path())).endsWith(tail))
                        .toList();
        return (scoped.isEmpty() ? byKey.getOrDefault(key(name), List.of()) : scoped).stream();
    }

    /** A map to start from, which gives each pin of the bus a channel with one of its usual names if there is one. */
    private String example() {
        List<String> pins = chip.serialPins().isEmpty() ? chip.wires().names().subList(0, 1) : chip.serialPins();
        List<Channel> free = new ArrayList<>(capture.channels());
        Map<String, Channel> likely = new HashMap<>();
        for (int i = 0; i < pins.size(); i++) {
            Pattern usual = USUAL_NAMES.get(i);
            Optional<Channel> found = free.stream()
                    .filter(channel -> channel.width() == 1
                            && usual.matcher(key(channel.name())).find())
                    .findFirst();
            if (found.isPresent()) {
                free.remove(found.get());
                likely.put(pins.get(i), found.get());
            }
        }
        StringJoiner pairs = new StringJoiner(",");
        for (String pin : pins) {
            Channel channel = likely.containsKey(pin) || free.isEmpty() ? likely.get(pin) : free.remove(0);
            pairs.add(pin + "=" + (channel == null ? "CHANNEL" : new ChannelBit(channel, 0)));
        }
        return "--map " + shell(pairs.toString());
    }

    private static String shell(String word) {
        return word.matches("[\\w=,.]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Marks such as those of CS#, D[3] and _2MCKI make no difference. */
    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        name.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.isEmpty() ? name : key.toString();
    }

    private static String stem(String name) {
        return key(name).replaceFirst("\\d+$", "#");
    }
}
