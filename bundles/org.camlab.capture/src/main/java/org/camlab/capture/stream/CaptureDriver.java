package org.camlab.capture.stream;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camlab.board.api.Driver;
import org.camlab.board.api.MountedPart;
import org.camlab.board.api.Nets;
import org.camlab.board.api.PartPins;
import org.camlab.board.api.SyncPins;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.SerialWord;
import org.camlab.capture.Transfer;
import org.camlab.chip.api.MemoryModel;
import org.camlab.chip.api.SensorModel;

/** A capture as a driver of a board: every pin that it holds plays at the capture's own times. */
public final class CaptureDriver implements Driver {
    private final Path file;
    private final CaptureStream stream;
    private final List<StreamPart> parts;
    private final Rule note;

    /** What is added to the file's times. One that begins before its trigger is played from its beginning. */
    private long shiftPicos;

    private Optional<Nets> board = Optional.empty();

    /**
     * Opens a capture for a board's parts, or throws an {@link InputException}.
     *
     * @param note the rule under which it tells what it drives
     */
    public CaptureDriver(Path file, List<MountedPart> mounted, String map, boolean spiMsbFirst, Rule note) {
        this.file = file;
        this.note = note;
        parts = Stream.concat(
                        Stream.of(StreamPart.bare(SyncPins.DESCRIPTION.name(), SyncPins.WIRES)),
                        mounted.stream()
                                .filter(part -> !(part.model() instanceof SensorModel))
                                .map(part -> StreamPart.of(part.model(), part.settings())))
                .toList();
        stream = CaptureStream.open(file, parts, map, spiMsbFirst);
    }

    @Override
    public String name() {
        return "the capture " + file;
    }

    @Override
    public void connect(Nets nets) {
        board = Optional.of(nets);
        shiftPicos = Math.max(0, -stream.nextPicos());
        for (PartPins pins : nets.parts()) {
            parts.stream()
                    .filter(part -> part.models().equals(pins.model().stream().toList()))
                    .findFirst()
                    .ifPresent(part -> join(part, pins, nets));
        }
    }

    @Override
    public boolean drive(long untilPicos) {
        stream.deliverUntil(untilPicos - shiftPicos - 1);
        if (!stream.ended() || stream.endPicos() + shiftPicos >= untilPicos) {
            return true;
        }
        Nets nets = board.orElseThrow();
        nets.reach(stream.endPicos() + shiftPicos);
        stream.findings()
                .forEach(finding -> nets.findings()
                        .report(finding.rule(), finding.picos() + shiftPicos, finding.seen(), finding.limit()));
        return false;
    }

    @Override
    public long resolutionPicos() {
        return stream.samplePicos();
    }

    @Override
    public boolean recorded() {
        return true;
    }

    @Override
    public void close() {
        stream.close();
    }

    private void join(StreamPart part, PartPins pins, Nets nets) {
        List<String> held = pins.wires().names().stream()
                .filter(stream.pins(part)::contains)
                .toList();
        if (!held.isEmpty()) {
            held.forEach(pin -> pins.hold(pins.wires().mask(pin)));
            stream.onLevels(part, (picos, high, known) -> pins.levels(picos + shiftPicos, high, known));
            nets.findings().report(note, 0, "it drives " + String.join(" ", held) + " of the " + part.name(), "");
        } else if (stream.hasBus(part) && !(part.models().get(0) instanceof MemoryModel)) {
            stream.onTransfers(part, transfer -> send(transfer, nets));
            nets.findings().report(note, 0, "it drives the bus of the " + part.name(), "");
        }
    }

    /** An analyser's table has whole transfers, whose bytes are all given at their end. */
    private void send(Transfer transfer, Nets nets) {
        long end = transfer.endPicos() + shiftPicos;
        if (transfer.transaction() instanceof SerialWord word && transfer.whole()) {
            nets.word(new SerialWord(word.picos() + shiftPicos, word.bits(), word.word()), end);
        } else if (transfer.transaction() instanceof I2cTransaction sent) {
            nets.reach(end);
            I2cDevice devices = nets.i2c();
            boolean acked = devices.start(sent.picos() + shiftPicos, sent.address(), sent.read());
            for (int i = 0; acked && i < sent.bytes().size(); i++) {
                acked = sent.read()
                        ? devices.read(end) >= 0
                        : devices.write(end, sent.bytes().get(i));
            }
            if (sent.stopped()) {
                devices.stop(end);
            }
        }
    }
}
