package org.camlab.capture.stream;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.board.api.MountedPart;
import org.camlab.board.api.Script;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.Transaction;
import org.camlab.capture.Capture;
import org.camlab.capture.CaptureCheck;
import org.camlab.capture.CaptureRules;
import org.camlab.capture.CheckOptions;
import org.camlab.capture.Transfer;
import org.camlab.chip.api.MemoryModel;
import org.camlab.io.InputException;

/** Reads what a capture sent to a board's chips, so that it can be sent again before the first field. */
public final class CaptureScript {
    private static final int MOST_TRANSFERS = 50_000;

    /** A longer pause is cut to this, which is more than any chip waits for. */
    private static final long LONGEST_PAUSE_PICOS = 50 * Time.MILLISECOND;

    private final List<Script.Step<SerialWord>> words = new ArrayList<>();
    private final List<Script.Step<I2cTransaction>> writes = new ArrayList<>();

    private CaptureScript() {}

    /**
     * Reads a capture for each part whose bus it holds.
     *
     * @param findings takes what is wrong with the file itself
     * @param summary takes a few words on what each part is sent
     */
    public static Script read(
            Path file,
            List<MountedPart> board,
            String map,
            boolean spiMsbFirst,
            Consumer<Finding> findings,
            Consumer<String> summary) {
        Capture capture = Capture.open(file);
        List<MountedPart> parts = board.stream()
                .filter(part -> !(part.model() instanceof MemoryModel)
                        && part.description().port().isPresent())
                .toList();
        if (parts.isEmpty()) {
            throw new InputException(file + ": this lab has no chip with a serial bus to replay it into");
        }
        CaptureScript replay = new CaptureScript();
        List<InputException> refusals = new ArrayList<>();
        for (MountedPart part : parts) {
            CheckOptions options = new CheckOptions(
                    mapFor(part, parts, map),
                    part.settings(),
                    Map.of(),
                    List.of(),
                    0,
                    OptionalInt.empty(),
                    spiMsbFirst);
            CaptureCheck check = new CaptureCheck(capture, List.of(part.model()), options);
            if (!check.hasBus()) {
                refusals.add(check.lacksBus());
                continue;
            }
            int before = replay.size();
            for (Finding finding :
                    check.run(transfer -> replay.add(transfer, part, file)).findings()) {
                if (CaptureRules.ALL.contains(finding.rule())) {
                    findings.accept(finding);
                }
            }
            int count = replay.size() - before;
            summary.accept(count + (count == 1 ? " transfer" : " transfers") + " to the "
                    + part.model().name());
        }
        if (refusals.size() == parts.size()) {
            String names = parts.stream().map(part -> part.model().name()).collect(Collectors.joining(" or the "));
            throw refusals.get(0).in("nothing to replay into the " + names + " (is chain.frontend right?)");
        }
        return new Script(replay.words, replay.writes);
    }

    /** The pairs of a map that are not for another part. */
    private static String mapFor(MountedPart part, List<MountedPart> parts, String map) {
        return Stream.of(map.split(",(?=[^,=]*=)", -1))
                .filter(pair -> has(part, pair) || parts.stream().noneMatch(other -> has(other, pair)))
                .collect(Collectors.joining(","));
    }

    private static boolean has(MountedPart part, String pair) {
        return part.description().pins().stream()
                .anyMatch(pin -> pin.name().equalsIgnoreCase(pair.split("=", 2)[0].strip()));
    }

    private int size() {
        return words.size() + writes.size();
    }

    private void add(Transfer transfer, MountedPart part, Path file) {
        if (transfer.transaction() instanceof SerialWord word && transfer.whole()) {
            // Past 64 clocks a word carries nothing more, and is too long for any chip.
            append(words, new SerialWord(word.picos(), Math.min(word.bits(), Long.SIZE), word.word()));
        } else if (transfer.transaction() instanceof I2cTransaction sent
                && sent.acked()
                && part.description().port().orElseThrow() instanceof Port.I2c port) {
            if (!sent.read()) {
                append(writes, sent);
            }
            for (RegisterWrite write : transfer.implied()) {
                append(
                        writes,
                        new I2cTransaction(
                                sent.picos(),
                                port.address(),
                                false,
                                true,
                                List.of(write.address(), write.value()),
                                true,
                                true));
            }
        }
        if (size() > MOST_TRANSFERS) {
            throw new InputException(file + ": more than the limit of " + MOST_TRANSFERS
                    + " transfers to replay; save a part of it, or set replay.mode = \"timeline\"");
        }
    }

    private static <T extends Transaction> void append(List<Script.Step<T>> steps, T transaction) {
        long pause = steps.isEmpty()
                ? Math.max(0, transaction.picos())
                : transaction.picos()
                        - steps.get(steps.size() - 1).transaction().picos();
        steps.add(new Script.Step<>(Math.min(pause, LONGEST_PAUSE_PICOS), transaction));
    }
}
