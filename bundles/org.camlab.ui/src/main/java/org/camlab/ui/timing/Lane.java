package org.camlab.ui.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.capture.Level;
import org.camlab.capture.Trace;
import org.camlab.capture.Transfer;
import org.camlab.capture.Waveform;
import org.camlab.capture.raw.RawChannels;

/** One row of the diagram. */
sealed interface Lane {
    String title();

    /** A pin's level. */
    record OfPin(Trace trace) implements Lane {
        @Override
        public String title() {
            return trace.pin();
        }

        /** The first edge after a time, or the last before it. */
        OptionalLong edge(long picos, boolean later) {
            int index = later ? trace.indexAt(picos) + 1 : trace.indexAt(picos - 1);
            return index >= 0 && index < trace.size() ? OptionalLong.of(trace.picos(index)) : OptionalLong.empty();
        }
    }

    /** A part's name, with the transfers on its bus in order of time. */
    record OfPart(String title, List<Transfer> transfers) implements Lane {}

    /** Several pins as one number, the lowest bit first. */
    record OfBus(String title, List<Trace> bits) implements Lane {
        private static final int DIGIT_BITS = 4;

        /** The first change after a time. */
        OptionalLong next(long picos) {
            return bits.stream()
                    .flatMapToLong(bit -> new OfPin(bit).edge(picos, true).stream())
                    .min();
        }

        /** The value in hexadecimal. A digit with a bit that is not driven, or not known, is z or x. */
        String at(long picos) {
            StringBuilder digits = new StringBuilder();
            for (int low = 0; low < bits.size(); low += DIGIT_BITS) {
                List<Level> levels = bits.subList(low, Math.min(bits.size(), low + DIGIT_BITS)).stream()
                        .map(bit -> bit.at(picos))
                        .toList();
                int value = IntStream.range(0, levels.size())
                        .map(bit -> levels.get(bit) == Level.HIGH ? 1 << bit : 0)
                        .sum();
                digits.append(
                        levels.contains(Level.UNKNOWN)
                                ? 'x'
                                : levels.contains(Level.FLOATING) ? 'z' : "0123456789ABCDEF".charAt(value));
            }
            return "0x" + digits.reverse();
        }
    }

    /** Each byte on an I2C bus, with its acknowledge. */
    record OfBytes(List<I2cByte> bytes) implements Lane {
        @Override
        public String title() {
            return "bytes";
        }
    }

    /** Each part, and then its pins: the numbered ones of a data bus late, and those that never change last. */
    static List<Lane> of(Waveform waveform) {
        List<Lane> lanes = new ArrayList<>();
        for (String part : Stream.concat(
                        waveform.traces().stream().map(Trace::part),
                        waveform.transfers().stream().map(Transfer::part))
                .distinct()
                .toList()) {
            List<Transfer> transfers = waveform.transfers().stream()
                    .filter(transfer -> transfer.part().equals(part))
                    .toList();
            List<Trace> traces = new ArrayList<>(waveform.traces());
            traces.removeIf(trace -> !trace.part().equals(part));
            lanes.add(new OfPart(part, transfers));
            traces.stream()
                    .filter(trace -> trace.pin().equals("SCL"))
                    .map(clock -> I2cByte.of(transfers, clock))
                    .filter(bytes -> !bytes.isEmpty())
                    .forEach(bytes -> lanes.add(new OfBytes(bytes)));
            if (part.equals(RawChannels.PART)) {
                addChannels(lanes, traces);
            } else {
                addPins(lanes, traces);
            }
        }
        return lanes;
    }

    /** A chip's data pins, such as D0 to D11, get a lane with their value as well. */
    private static void addPins(List<Lane> lanes, List<Trace> traces) {
        Map<String, List<Trace>> numbered = traces.stream()
                .filter(trace -> trace.pin().matches("\\D+\\d{1,3}"))
                .sorted(Comparator.comparingInt(
                        trace -> Integer.parseInt(trace.pin().replaceAll("\\D", ""))))
                .collect(Collectors.groupingBy(
                        trace -> trace.pin().replaceAll("\\d", ""), TreeMap::new, Collectors.toList()));
        numbered.forEach((stem, bits) -> {
            if (bits.size() >= Byte.SIZE && bits.get(bits.size() - 1).pin().equals(stem + (bits.size() - 1))) {
                lanes.add(new OfBus(stem + "[" + (bits.size() - 1) + ":0]", bits));
            }
        });
        traces.sort(Comparator.<Trace, Boolean>comparing(trace -> trace.size() < 2)
                .thenComparing(trace -> trace.pin().matches("\\D+\\d+")));
        traces.forEach(trace -> lanes.add(new OfPin(trace)));
    }

    /** Channels keep the file's order, and the bits of a vector are one lane. */
    private static void addChannels(List<Lane> lanes, List<Trace> traces) {
        traces.stream()
                .collect(Collectors.groupingBy(
                        trace -> trace.pin().replaceFirst("\\[-?\\d+]$", ""), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, bits) -> lanes.add(bits.size() > 1 ? new OfBus(name, bits) : new OfPin(bits.get(0))));
    }
}
