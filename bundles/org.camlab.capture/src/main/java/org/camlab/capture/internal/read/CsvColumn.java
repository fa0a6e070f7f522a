package org.camlab.capture.internal.read;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import org.camlab.capture.Channel;
import org.camlab.capture.Level;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/** A column of a CSV file that is a channel, with the way to read its cells. */
sealed interface CsvColumn {
    Channel channel();

    /** Starts a reading, which gives the cell of each row to a sink. */
    Consumer<CsvRows> reader(ValueSink sink);

    /** Cells of 0, 1 or x. */
    record Bit(Channel channel) implements CsvColumn {
        static boolean holds(String cell) {
            return cell.matches("[01]([.,]0+)?|[xX]");
        }

        @Override
        public Consumer<CsvRows> reader(ValueSink sink) {
            return rows -> Digits.send(sink, channel.signal(), level(rows));
        }

        private Level level(CsvRows rows) {
            String text = rows.cell(channel.signal());
            return switch (text.length() == 1 ? text : text.strip().replaceFirst("[.,]0+$", "")) {
                case "0" -> Level.LOW;
                case "1" -> Level.HIGH;
                case "X", "x" -> Level.UNKNOWN;
                default ->
                    throw rows.fault(InputException.quote(channel.name()) + " is " + InputException.quote(text)
                            + ", not 0 or 1; export the digital channels alone, and leave no cell empty");
            };
        }
    }

    /** Several bits as one number. */
    record Bus(Channel channel, int radix) implements CsvColumn {
        @Override
        public Consumer<CsvRows> reader(ValueSink sink) {
            return rows -> {
                byte[] digits = value(rows).toString(2).getBytes(StandardCharsets.US_ASCII);
                sink.value(channel.signal(), digits, 0, digits.length);
            };
        }

        private BigInteger value(CsvRows rows) {
            String text = Names.fold(rows.cell(channel.signal()));
            try {
                BigInteger value =
                        new BigInteger(radix == 16 && text.startsWith("0x") ? text.substring(2) : text, radix);
                if (value.bitLength() <= channel.width()) {
                    return value.mod(BigInteger.ONE.shiftLeft(channel.width()));
                }
                throw new NumberFormatException(text);
            } catch (NumberFormatException e) {
                String kind =
                        Map.of(2, "a binary", 8, "an octal", 10, "a decimal").getOrDefault(radix, "a hexadecimal");
                throw rows.fault(
                        InputException.quote(text) + " is not " + kind + " number of " + channel.width() + " bits");
            }
        }
    }

    /**
     * An oscilloscope's readings.
     *
     * @param unitVolts what 1 in a cell stands for
     * @param bandVolts how far past the threshold a reading must be to change the level, so that noise makes no edges
     */
    record Analog(Channel channel, double unitVolts, double thresholdVolts, double bandVolts) implements CsvColumn {
        @Override
        public Consumer<CsvRows> reader(ValueSink sink) {
            Level[] level = {Level.UNKNOWN};
            return rows -> {
                double over = volts(rows) - thresholdVolts;
                if (level[0] == Level.UNKNOWN || Math.abs(over) >= bandVolts) {
                    level[0] = over > 0 ? Level.HIGH : Level.LOW;
                }
                Digits.send(sink, channel.signal(), level[0]);
            };
        }

        double volts(CsvRows rows) {
            double volts = CsvTimes.number(rows.cell(channel.signal())) * unitVolts;
            if (!Double.isFinite(volts)) {
                throw rows.fault(InputException.quote(channel.name()) + " is "
                        + InputException.quote(rows.cell(channel.signal()))
                        + ", not a voltage; keep the trace on the screen, and leave no cell empty");
            }
            return volts;
        }
    }
}
