package org.camlab.capture.internal.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.camlab.bus.api.Time;
import org.camlab.capture.Channel;
import org.camlab.io.InputException;

/** Streams a value change dump. */
final class VcdReader implements Source.Edges {
    private static final Pattern ODD_TIME = Pattern.compile("[+-]?\\d{1,30}(\\.\\d{0,30})?([eE][+-]?\\d{1,2})?");

    private final CaptureFile file;
    private final VcdHeader header;
    private final BigDecimal tickPicos;
    private final double sampleHz;
    private final long multiplier;
    private final long divisor;

    VcdReader(CaptureFile file, double givenHz) {
        this.file = file;
        try (VcdTokens tokens = new VcdTokens(file)) {
            header = new VcdHeader(tokens);
        } catch (IOException e) {
            throw InputException.of(file.path(), e);
        }
        sampleHz = givenHz > 0 ? givenHz : header.sampleHz();

        tickPicos = header.countsSamples() && sampleHz > 0
                ? BigDecimal.valueOf(Time.SECOND / sampleHz)
                : header.tickPicos().orElse(BigDecimal.valueOf(Time.NANOSECOND));
        long femtos = Picos.rounded(tickPicos.movePointRight(3));
        divisor = femtos % 1000 == 0 ? 1 : 1000;
        multiplier = femtos * divisor / 1000;
    }

    @Override
    public String format() {
        return header.countsSamples() ? "Vivado ILA VCD" : "VCD";
    }

    @Override
    public List<Channel> channels() {
        return header.channels();
    }

    @Override
    public long samplePicos() {
        return Picos.period(sampleHz);
    }

    @Override
    public Optional<String> assumption() {
        return header.tickPicos().isEmpty() ? Optional.of("it has no $timescale, so 1 ns is taken") : Optional.empty();
    }

    @Override
    public void requireTimes() {
        if (header.countsSamples() && sampleHz == 0) {
            throw file.fault(
                    "Vivado's ILA counts samples and calls each 1 ps; give the rate of its clock with --sample-rate");
        }
    }

    @Override
    public void read(ValueSink sink) {
        try (VcdTokens tokens = new VcdTokens(file)) {
            VcdHeader.skip(tokens);
            changes(tokens, sink);
        } catch (IOException e) {
            throw InputException.of(file.path(), e);
        }
    }

    private void changes(VcdTokens tokens, ValueSink sink) throws IOException {
        byte[] bytes = tokens.bytes();
        byte[] held = new byte[bytes.length];
        long nowPicos = Long.MIN_VALUE;
        while (tokens.next()) {
            int from = tokens.from();
            byte first = bytes[from];
            if (first == '#') {
                long picos = time(tokens);
                if (picos < nowPicos) {
                    throw tokens.fault("time runs backwards, from " + Time.text(nowPicos) + " to " + Time.text(picos));
                }
                nowPicos = picos;
                if (!sink.time(picos)) {
                    return;
                }
            } else if (Digits.isLevel(first) && tokens.to() > from + 1) {
                sink.value(signal(tokens, from + 1), bytes, from, from + 1);
            } else if (first == '$') {
                command(tokens);
            } else {
                int length = hold(tokens, held);
                if (!tokens.next()) {
                    throw tokens.fault("the file ends between a value and its code; it is cut short");
                }
                sink.value(signal(tokens, tokens.from()), held, 0, length);
            }
        }
    }

    /** Keeps a value whose code is the next word, and returns its length. */
    private static int hold(VcdTokens tokens, byte[] held) {
        byte[] bytes = tokens.bytes();
        int kind = Character.toLowerCase(bytes[tokens.from()]);
        int from = Digits.isLevel(bytes[tokens.from()]) ? tokens.from() : tokens.from() + 1;
        if (kind == 'b' && tokens.to() > from + 2 && bytes[from] == '0' && bytes[from + 1] == 'b') {
            // PyMTL3 keeps Python's own prefix.
            from += 2;
        }
        boolean sound = kind == 'r' || kind == 's' || kind == 'b' || from == tokens.from();
        for (int i = from; kind == 'b' && i < tokens.to(); i++) {
            sound &= Digits.isLevel(bytes[i]);
        }
        if (!sound) {
            throw tokens.fault(InputException.quote(tokens.text()) + " is neither a time nor a value"
                    + (kind == 'p' ? "; write a plain VCD file, not an extended one" : ""));
        }
        System.arraycopy(bytes, from, held, 0, tokens.to() - from);
        return tokens.to() - from;
    }

    private static void command(VcdTokens tokens) throws IOException {
        switch (tokens.text()) {
            case "$dumpvars", "$dumpall", "$dumpon", "$dumpoff", "$end" -> {}
            case "$comment", "$enddefinitions", "$attrbegin", "$attrend", "$vcdclose" -> tokens.skipSection();
            default -> throw tokens.fault(InputException.quote(tokens.text()) + " cannot stand after $enddefinitions");
        }
    }

    private int signal(VcdTokens tokens, int from) {
        int signal = header.codes().find(tokens.bytes(), from, tokens.to());
        if (signal < 0) {
            throw tokens.fault("no $var declares the code in " + InputException.quote(tokens.text()));
        }
        return signal;
    }

    private long time(VcdTokens tokens) {
        long ticks = tokens.decimalAfterMark();
        if (ticks >= 0 && (double) ticks * multiplier < CaptureFile.LATEST_PICOS) {
            return divisor == 1 ? ticks * multiplier : (ticks * multiplier + divisor / 2) / divisor;
        }
        String text = tokens.text().substring(1);
        if (!ODD_TIME.matcher(text).matches()) {
            throw tokens.fault(InputException.quote(tokens.text()) + " is not a time");
        }
        try {
            return Picos.rounded(new BigDecimal(text).multiply(tickPicos));
        } catch (InputException e) {
            throw tokens.fault(e.getMessage());
        }
    }
}
