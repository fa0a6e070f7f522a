package org.camlab.capture.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.I2cListener;
import org.camlab.capture.Channel;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/** The data table of Logic 2: a row for each frame of each analyser. */
final class Logic2Table implements Source.Table {
    private static final int MOST_ANALYSERS = 100;
    private static final Set<String> I2C_FRAMES = Set.of("start", "address", "stop");
    private static final Set<String> SPI_FRAMES = Set.of("enable", "result", "disable");

    private final CaptureFile file;
    private final List<Channel> analysers = new ArrayList<>();
    private final Set<String> i2c = new HashSet<>();
    private final int name;
    private final int type;
    private final int time;
    private final int ack;
    private final int address;
    private final int read;
    private final int data;
    private final int mosi;

    Logic2Table(CaptureFile file, CsvRows rows) throws IOException {
        this.file = file;
        name = rows.column("name");
        type = rows.column("type");
        time = rows.column("starttime");
        ack = rows.column("ack");
        address = rows.column("address");
        read = rows.column("read");
        data = rows.column("data");
        mosi = rows.column("mosi");
        Set<String> names = new HashSet<>();
        while (rows.next()) {
            String frame = Names.fold(rows.cell(type));
            if ((I2C_FRAMES.contains(frame) || SPI_FRAMES.contains(frame)) && names.add(analyser(rows))) {
                if (names.size() > MOST_ANALYSERS) {
                    throw rows.fault("more than the limit of " + MOST_ANALYSERS + " analysers");
                }
                analysers.add(Source.scalar(analyser(rows), analysers.size()));
                if (I2C_FRAMES.contains(frame)) {
                    i2c.add(analyser(rows));
                }
            }
        }
    }

    @Override
    public String format() {
        return "Saleae Logic 2 table";
    }

    @Override
    public List<Channel> channels() {
        return analysers;
    }

    @Override
    public boolean isI2c(Channel analyser) {
        return i2c.contains(analyser.name());
    }

    @Override
    public void read(Channel analyser, int chipAddress, I2cListener listener, FindingSink findings) {
        long end = each(analyser, findings, (rows, frame, picos) -> {
            switch (frame) {
                case "start" -> listener.start(picos);
                case "stop" -> listener.stop(picos);
                case "address" -> {
                    int target = TableValue.octet(rows, address, findings, picos);
                    if (target > Byte.MAX_VALUE) {
                        throw rows.fault("the address has more than 7 bits; set the analyser to show 7");
                    }
                    listener.octet(picos, target << 1 | (flag(rows, read) ? 1 : 0));
                    listener.acknowledge(picos, flag(rows, ack));
                }
                case "data" -> {
                    listener.octet(picos, TableValue.octet(rows, data, findings, picos));
                    listener.acknowledge(picos, flag(rows, ack));
                }
                default -> throw rows.fault(InputException.quote(frame) + " is no frame of an I2C analyser");
            }
        });
        listener.lost(end);
    }

    @Override
    public void read(Channel analyser, SpiFrames frames) {
        each(analyser, frames.findings(), (rows, frame, picos) -> {
            switch (frame) {
                case "enable" -> frames.enable(picos);
                case "disable" -> frames.disable(picos);
                case "result" -> frames.result(picos, rows, mosi);
                default -> throw rows.fault(InputException.quote(frame) + " is no frame of an SPI analyser");
            }
        });
        frames.end();
    }

    private interface FrameVisitor {
        void visit(CsvRows rows, String frame, long picos);
    }

    /** Shows an analyser's frames to a visitor, and returns the last one's time. */
    private long each(Channel analyser, FindingSink findings, FrameVisitor visitor) {
        CsvClock clock = CsvClock.ofSeconds();
        long[] picos = {0};
        CsvFormats.each(file, rows -> {
            if (analyser(rows).equals(analyser.name())) {
                picos[0] = clock.picos(rows, time);
                String frame = Names.fold(rows.cell(type));
                if (frame.equals("error")) {
                    findings.report(FileRules.ANALYSER_ERROR, picos[0], "", "");
                } else {
                    visitor.visit(rows, frame, picos[0]);
                }
            }
            return true;
        });
        return picos[0];
    }

    private String analyser(CsvRows rows) {
        return rows.cell(name).strip();
    }

    private static boolean flag(CsvRows rows, int column) {
        return switch (Names.fold(rows.cell(column))) {
            case "true", "1", "wahr", "vrai" -> true;
            case "false", "0", "falsch", "faux" -> false;
            default -> throw rows.fault(InputException.quote(rows.cell(column)) + " is neither true nor false");
        };
    }
}
