package org.camlab.capture.internal.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.I2cListener;
import org.camlab.bus.api.Time;
import org.camlab.capture.Channel;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/** The export of one analyser: a row for each byte, with the number of its packet. Logic 2 numbers them all alike, so there the pauses part them. */
final class Logic1Table implements Source.Table {
    /** A new I2C transaction has an address before its first byte, which doubles the step from the row before. */
    private static final double I2C_PAUSE_STEPS = 1.8;

    private static final double SPI_PAUSE_STEPS = 4;

    private final CaptureFile file;
    private final int time;
    private final int packet;
    private final int address;
    private final int data;
    private final int direction;
    private final int ack;
    private final int mosi;

    Logic1Table(CaptureFile file, CsvRows rows) {
        this.file = file;
        time = Math.max(rows.column("times"), rows.column("time"));
        packet = rows.column("packetid");
        address = rows.column("address");
        data = rows.column("data");
        direction = rows.column("readwrite");
        ack = Math.max(rows.column("acknak"), rows.column("acknack"));
        mosi = rows.column("mosi");
        if (mosi < 0 && IntStream.of(address, data, direction, ack).anyMatch(column -> column < 0)) {
            throw rows.fault("these are not the columns of an I2C or SPI analyser");
        }
    }

    @Override
    public String format() {
        return "Saleae Logic 1 table";
    }

    @Override
    public List<Channel> channels() {
        return List.of(Source.scalar(mosi < 0 ? "I2C" : "SPI", 0));
    }

    @Override
    public boolean isI2c(Channel analyser) {
        return mosi < 0;
    }

    @Override
    public void read(Channel analyser, int chipAddress, I2cListener listener, FindingSink findings) {
        boolean eightBits = showsEightBits(chipAddress);
        Packets packets = new Packets(listener, findings, eightBits, pausePicos(I2C_PAUSE_STEPS, findings));
        CsvFormats.each(file, packets::take);
        listener.stop(packets.picos);
        findings.report(FileRules.ASSUMED, 0, "its addresses are taken to have " + (eightBits ? 8 : 7) + " bits", "");
    }

    @Override
    public void read(Channel analyser, SpiFrames frames) {
        CsvClock clock = CsvClock.ofSeconds();
        long[] picos = {0};
        List<String> open = new ArrayList<>();
        long pausePicos = pausePicos(SPI_PAUSE_STEPS, frames.findings());
        CsvFormats.each(file, rows -> {
            long before = picos[0];
            picos[0] = clock.picos(rows, time);
            boolean parted = pausePicos != Long.MAX_VALUE && (frames.full() || picos[0] - before > pausePicos);
            if (parted || !open.contains(rows.cell(packet))) {
                frames.disable(before);
                frames.enable(picos[0]);
                open.clear();
                open.add(rows.cell(packet));
            }
            frames.result(picos[0], rows, mosi);
            return true;
        });
        frames.disable(picos[0]);
    }

    /** The pause that ends a transfer, as a multiple of the shortest step between rows; none if the packets are numbered. */
    private long pausePicos(double steps, FindingSink findings) {
        CsvClock clock = CsvClock.ofSeconds();
        Set<String> numbers = new HashSet<>();
        long[] last = {Long.MIN_VALUE};
        long[] least = {Long.MAX_VALUE};
        CsvFormats.each(file, rows -> {
            long picos = clock.picos(rows, time);
            least[0] = last[0] == Long.MIN_VALUE ? least[0] : Math.min(least[0], picos - last[0]);
            last[0] = picos;
            numbers.add(rows.cell(packet));
            return numbers.size() < 2;
        });
        if (numbers.size() > 1 || least[0] == Long.MAX_VALUE) {
            return Long.MAX_VALUE;
        }
        long pause = Math.round(steps * least[0]);
        findings.report(
                FileRules.ASSUMED,
                0,
                "its packets are not numbered, so a transfer is taken to end "
                        + (mosi < 0 ? "" : "with a whole word or ") + "at a pause of more than " + Time.text(pause)
                        + "; the data table's export shows the true ends",
                "");
        return pause;
    }

    /** One reading of the I2C rows, which show neither START nor STOP. */
    private final class Packets {
        private final CsvClock clock = CsvClock.ofSeconds();
        private final I2cListener listener;
        private final FindingSink findings;
        private final boolean eightBits;
        private final long pausePicos;
        private String lastPacket = "";
        private int lastHeader = -1;
        private long picos;

        Packets(I2cListener listener, FindingSink findings, boolean eightBits, long pausePicos) {
            this.pausePicos = pausePicos;
            this.listener = listener;
            this.findings = findings;
            this.eightBits = eightBits;
        }

        boolean take(CsvRows rows) {
            long before = picos;
            picos = clock.picos(rows, time);
            int shown = TableValue.octet(rows, address, findings, picos);
            int header = (eightBits ? shown & ~1 : shown << 1) | (reads(rows) ? 1 : 0);
            boolean acked = acked(rows);
            boolean bare = rows.cell(data).isEmpty();
            if (header != lastHeader
                    || bare
                    || picos - before > pausePicos
                    || !rows.cell(packet).equals(lastPacket)) {
                listener.stop(before);
                listener.start(picos);
                listener.octet(picos, header);
                listener.acknowledge(picos, acked || !bare);
            }
            if (!bare) {
                listener.octet(picos, TableValue.octet(rows, data, findings, picos));
                listener.acknowledge(picos, acked);
            }
            lastPacket = rows.cell(packet);
            lastHeader = acked ? header : -1;
            return true;
        }
    }

    /** Logic 1 shows an address with its direction bit, by default, or with 0 in its place, or alone. */
    private boolean showsEightBits(int chipAddress) {
        BitSet written = new BitSet();
        BitSet read = new BitSet();
        CsvFormats.each(file, rows -> {
            (reads(rows) ? read : written).set(TableValue.octet(rows, address, (rule, picos, seen, limit) -> {}, 0));
            return true;
        });
        if (Math.max(written.length(), read.length()) > Byte.MAX_VALUE + 1 || written.get(chipAddress << 1)) {
            return true;
        }
        return !written.get(chipAddress)
                && written.stream().allMatch(shown -> shown % 2 == 0)
                && read.stream().allMatch(shown -> shown % 2 == 1);
    }

    private boolean reads(CsvRows rows) {
        return switch (Names.fold(rows.cell(direction))) {
            case "read" -> true;
            case "write" -> false;
            default -> throw rows.fault(InputException.quote(rows.cell(direction)) + " is neither Read nor Write");
        };
    }

    private boolean acked(CsvRows rows) {
        return switch (Names.fold(rows.cell(ack))) {
            case "ack" -> true;
            case "nak", "nack", "missing ack/nak" -> false;
            default -> throw rows.fault(InputException.quote(rows.cell(ack)) + " is neither ACK nor NAK");
        };
    }
}
