package org.camlab.capture.internal.read;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import org.camlab.bus.api.Time;
import org.camlab.io.InputException;

/** Reads a column of times that never run backwards: numbers of a unit, or ISO timestamps counted from the first. */
final class CsvClock {
    private static final int LONGEST = 60;
    private static final int MOST_SCALE = 100;
    private static final int DATE_LENGTH = "2000-01-01".length();

    private final BigDecimal unitPicos;
    private Optional<Instant> origin = Optional.empty();
    private long lastPicos = Long.MIN_VALUE;

    CsvClock(BigDecimal unitPicos) {
        this.unitPicos = unitPicos;
    }

    static CsvClock ofSeconds() {
        return new CsvClock(BigDecimal.valueOf(Time.SECOND));
    }

    /** The time in a cell of the present row. */
    long picos(CsvRows rows, int column) {
        String text = rows.cell(column).strip();
        long picos;
        try {
            picos = Picos.rounded(
                    text.indexOf(':') > 0 ? stamp(text) : number(text).multiply(unitPicos));
        } catch (NumberFormatException | DateTimeException e) {
            throw rows.fault(InputException.quote(text) + " is not a time; write seconds, or an ISO timestamp");
        } catch (InputException e) {
            throw rows.fault(e.getMessage());
        }
        if (picos < lastPicos) {
            throw rows.fault("time runs backwards, from " + Time.text(lastPicos) + " to " + Time.text(picos));
        }
        lastPicos = picos;
        return picos;
    }

    private static BigDecimal number(String text) {
        BigDecimal number = new BigDecimal(
                text.length() > LONGEST ? "" : text.replace(',', '.').replace('−', '-'));
        if (Math.abs((long) number.scale()) > MOST_SCALE) {
            throw new NumberFormatException(text);
        }
        return number;
    }

    private BigDecimal stamp(String text) {
        String iso = text.length() > DATE_LENGTH
                ? text.substring(0, DATE_LENGTH) + "T"
                        + text.substring(DATE_LENGTH + 1).replace(',', '.')
                : text;
        TemporalAccessor parsed =
                DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, OffsetDateTime::from, LocalDateTime::from);
        Instant instant =
                parsed instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(parsed);
        origin = origin.or(() -> Optional.of(instant));
        Duration since = Duration.between(origin.orElseThrow(), instant);
        return BigDecimal.valueOf(since.toSeconds())
                .add(BigDecimal.valueOf(since.toNanosPart(), 9))
                .movePointRight(12);
    }
}
