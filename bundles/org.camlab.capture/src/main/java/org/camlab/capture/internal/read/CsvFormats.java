package org.camlab.capture.internal.read;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.camlab.io.InputException;

/** Tells CSV files apart by their headers. */
final class CsvFormats {

    private CsvFormats() {}

    static Source open(CaptureFile file, ReadOptions options) {
        try (CsvRows rows = rows(file)) {
            if (rows.column("starttime") >= 0) {
                return new Logic2Table(file, rows);
            }
            return rows.column("packetid") >= 0 ? new Logic1Table(file, rows) : new RawCsv(file, rows, options);
        } catch (IOException e) {
            throw InputException.of(file.path(), e);
        }
    }

    /** Shows each row under the header to a visitor, for as long as it returns true. */
    static void each(CaptureFile file, Predicate<CsvRows> visitor) {
        try (CsvRows rows = rows(file)) {
            boolean more = true;
            while (more && rows.next()) {
                more = visitor.test(rows);
            }
        } catch (IOException e) {
            throw InputException.of(file.path(), e);
        }
    }

    private static CsvRows rows(CaptureFile file) throws IOException {
        return CsvRows.open(
                file,
                keys -> keys.containsAll(List.of("type", "starttime"))
                        || keys.contains("logic")
                        || CsvTimes.isTime(keys.get(0))
                        || keys.stream().anyMatch(key -> key.length() > 1 && CsvTimes.isTime(key)));
    }
}
