package org.camlab.capture.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.camlab.bus.api.Time;
import org.camlab.capture.Channel;
import org.camlab.capture.Level;
import org.camlab.capture.Units;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;
import org.camlab.io.TextFile;

/** Streams a sigrok session: a ZIP file of INI metadata and of samples in chunks, with the lowest byte first. */
final class SigrokSession implements Source.Edges {
    static final long MOST_BYTES = 16L << 30;
    private static final int MOST_METADATA = 1 << 20;
    private static final int LONGEST_VERSION = 10;
    private static final Pattern ESCAPE = Pattern.compile("\\\\([stnr\\\\])");
    private static final int BLOCK_SAMPLES = 1 << 16;
    private static final String AGAIN = "; save it again from PulseView or sigrok-cli";

    private final CaptureFile file;
    private final List<Channel> channels = new ArrayList<>();
    private final List<String> chunks = new ArrayList<>();
    private final int unitBytes;
    private final double sampleHz;

    SigrokSession(CaptureFile file, OptionalDouble givenHz) {
        this.file = file;
        try (ZipFile zip = open()) {
            checkVersion(zip);
            Map<String, String> device = device(zip);
            unitBytes = (int) value(device, "unitsize", text -> (double) Numbers.whole(text, 1, Long.BYTES));
            sampleHz = givenHz.orElse(0) > 0 ? givenHz.getAsDouble() : value(device, "samplerate", Units::hertz);
            for (int bit = 0; bit < unitBytes * Byte.SIZE; bit++) {
                String name = device.get("probe" + (bit + 1));
                if (name != null) {
                    channels.add(Source.scalar(unescaped(name), bit));
                }
            }
            findChunks(zip, device.getOrDefault("capturefile", "logic-1"));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    @Override
    public String format() {
        return "sigrok session";
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public long samplePicos() {
        return Picos.period(sampleHz);
    }

    @Override
    public void read(ValueSink sink) {
        try (ZipFile zip = open()) {
            Samples samples = new Samples(sink);
            for (String chunk : chunks) {
                if (!samples.read(zip, zip.getEntry(chunk))) {
                    return;
                }
            }
            sink.time(Time.ofClocks(samples.count, sampleHz));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** One reading of the samples. */
    private final class Samples {
        private final ValueSink sink;
        private final byte[] block = new byte[BLOCK_SAMPLES * unitBytes];
        private long count;
        private long last;

        Samples(ValueSink sink) {
            this.sink = sink;
        }

        boolean read(ZipFile zip, ZipEntry entry) throws IOException {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                for (long left = entry.getSize(); left > 0; left -= block.length) {
                    int length = (int) Math.min(left, block.length);
                    if (in.readNBytes(block, 0, length) < length) {
                        throw new ZipException(entry.getName() + " is cut short");
                    } else if (!scan(length)) {
                        return false;
                    }
                }
                verify(in, entry);
            }
            return true;
        }

        private boolean scan(int length) {
            int at = 0;
            while (at < length) {
                long sample = 0;
                for (int i = 0; i < unitBytes; i++) {
                    sample |= (block[at + i] & 0xFFL) << (Byte.SIZE * i);
                }
                long index = count + at / unitBytes;
                long changed = index == 0 ? -1L >>> (Long.SIZE - Byte.SIZE * unitBytes) : sample ^ last;
                last = sample;
                if (changed != 0 && !sink.time(Time.ofClocks(index, sampleHz))) {
                    return false;
                }
                for (; changed != 0; changed &= changed - 1) {
                    int bit = Long.numberOfTrailingZeros(changed);
                    Digits.send(sink, bit, (sample >>> bit & 1) != 0 ? Level.HIGH : Level.LOW);
                }
                int same = Arrays.mismatch(block, at, length - unitBytes, block, at + unitBytes, length);
                at = same < 0 ? length : at + unitBytes + same / unitBytes * unitBytes;
            }
            count += length / unitBytes;
            return true;
        }
    }

    private ZipFile open() throws IOException {
        return new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
    }

    /** The version rises whenever the format changes, so a later one could be misread. */
    private void checkVersion(ZipFile zip) throws IOException {
        ZipEntry entry = zip.getEntry("version");
        if (entry == null || zip.getEntry("metadata") == null) {
            return;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            String version = TextFile.decode(in.readNBytes(LONGEST_VERSION)).strip();
            if (!version.matches("[12]")) {
                throw file.fault("is a sigrok session of version " + InputException.quote(version)
                        + ", and 1 and 2 are read; export it as VCD");
            }
        }
    }

    /** A GLib key file escapes white space and the backslash. */
    private static String unescaped(String value) {
        return ESCAPE.matcher(value).replaceAll(escape -> escape.group(1).equals("\\") ? "\\\\" : " ");
    }

    /** The keys of the first device. */
    private Map<String, String> device(ZipFile zip) throws IOException {
        ZipEntry entry = zip.getEntry("metadata");
        if (entry == null) {
            throw ForeignFormats.refuse(
                    file,
                    name -> zip.getEntry(name) != null,
                    "is a ZIP file but no sigrok session; from Saleae's Logic, export the raw data as CSV");
        }
        byte[] bytes;
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            bytes = in.readNBytes(MOST_METADATA + 1);
            if (bytes.length > MOST_METADATA) {
                throw file.fault("its metadata exceeds the limit of " + MOST_METADATA + " bytes");
            }
            verify(in, entry);
        }
        Map<String, String> keys = new HashMap<>();
        int devices = 0;
        for (String line : TextFile.decode(bytes).lines().map(String::strip).toList()) {
            int equals = line.indexOf('=');
            if (line.startsWith("[device")) {
                devices++;
            } else if (devices == 1 && equals > 0 && !line.startsWith("#")) {
                keys.put(
                        Names.fold(line.substring(0, equals)),
                        line.substring(equals + 1).strip());
            }
        }
        return keys;
    }

    private double value(Map<String, String> device, String key, ToDoubleFunction<String> parser) {
        String fix = key.equals("samplerate") ? "; give it with --sample-rate" : "; it may hold no logic channels";
        double value;
        try {
            value = parser.applyAsDouble(device.getOrDefault(key, ""));
        } catch (InputException e) {
            throw device.containsKey(key) ? e.in(file.path() + ": " + key) : file.fault("it has no " + key + fix);
        }
        if (value <= 0) {
            throw file.fault("its " + key + " is 0" + fix);
        }
        return value;
    }

    /** Version 1 has one file of samples, and version 2 numbers them from 1. */
    private void findChunks(ZipFile zip, String stem) {
        if (zip.getEntry(stem) != null) {
            chunks.add(stem);
        }
        for (int number = 1; zip.getEntry(stem + "-" + number) != null; number++) {
            chunks.add(stem + "-" + number);
        }
        if (chunks.isEmpty()
                || chunks.size()
                        != zip.stream()
                                .filter(entry -> (entry.getName() + "-").startsWith(stem + "-"))
                                .count()) {
            throw file.fault("some or all of its logic samples are missing" + AGAIN);
        }
        long bytes = 0;
        for (String chunk : chunks) {
            long size = zip.getEntry(chunk).getSize();
            if (size < 0 || size % unitBytes != 0) {
                throw file.fault(chunk + " holds no whole number of samples" + AGAIN);
            }
            bytes += Math.min(size, MOST_BYTES + 1);
            if (bytes > MOST_BYTES) {
                throw file.fault(
                        "it unpacks to more than the limit of " + (MOST_BYTES >> 30) + " GiB; save a part of it");
            }
        }
        if (bytes / (double) unitBytes / sampleHz * Time.SECOND > CaptureFile.LATEST_PICOS) {
            throw file.fault("it lasts more than the limit of 13 days");
        }
    }

    /** ZipFile checks no checksum by itself. */
    private static void verify(CheckedInputStream in, ZipEntry entry) throws IOException {
        if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " has a wrong checksum");
        }
    }

    private InputException damaged(Exception cause) {
        return new InputException(file.path() + ": the session is damaged (" + cause.getMessage() + ")" + AGAIN, cause);
    }
}
