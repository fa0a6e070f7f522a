package org.camlab.pipeline.internal.board;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.camlab.board.api.Driver;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.State;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.config.Difference;
import org.camlab.pipeline.internal.config.KeyValue;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.config.MemoryText;
import org.camlab.pipeline.internal.config.Offer;
import org.camlab.pipeline.internal.nets.Journal;
import org.camlab.pipeline.internal.time.LabClock;

/**
 * The board, which lasts while its lab changes and parts come, go and fail. The chips own their registers: the lab learns
 * what has been written to them only when somebody asks for it, in {@link #config()}.
 */
public final class Mainboard implements AutoCloseable {
    private final Sources sources;
    private final Journal journal;
    private final Bands bands;
    private final PartPicker picker;
    private final Position position = new Position();
    private final Replays replays;

    private LabConfig config = LabConfig.EMPTY;
    private OpenScene scene;
    private Optional<Assembly> wired = Optional.empty();

    /** Mounts a lab's parts and powers them. */
    public Mainboard(LabConfig lab, Offer offer, Sources sources, Journal journal, Bands bands) {
        this.sources = sources;
        this.journal = journal;
        this.bands = bands;
        picker = new PartPicker(offer, journal);
        replays = new Replays(sources, journal);
        config = lab;
        scene = new OpenScene(OpenScene.scene(lab), sources::scene, 0);
        try {
            rewire(
                    new Difference(lab, lab),
                    LabConfig.EMPTY,
                    !lab.get(BoardKeys.CAPTURE).isEmpty());
            assembly();
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    /** The lab as it stands, with what has been written to the chips past it. */
    public LabConfig config() {
        if (wired.isPresent()) {
            List<KeyValue> written = wired.get().frontEnd().takeWritten();
            wired.get().dsp().ifPresent(dsp -> written.addAll(dsp.takeWritten()));
            config = written.isEmpty() ? config : config.with(picker.offer(), written);
        }
        return config;
    }

    /** The same, but needing no dump or capture: all that those did is in the chips. */
    public LabConfig selfContainedConfig() {
        LabConfig own = config().without(key -> key.startsWith(BoardKeys.REPLAY + "."));
        byte[] contents = wired.flatMap(Assembly::dsp).map(DspSocket::contents).orElse(new byte[0]);
        boolean erased = own.get(BoardKeys.CONTENTS).isEmpty()
                && wired.flatMap(Assembly::dsp)
                        .flatMap(dsp -> dsp.model()
                                .bootFormat()
                                .map(boot -> own.settings(dsp.model().name()).get(boot.dump())))
                        .orElse("")
                        .isEmpty();
        return erased
                ? own
                : own.with(picker.offer(), List.of(new KeyValue(BoardKeys.CONTENTS.name(), MemoryText.of(contents))));
    }

    public Offer offer() {
        return picker.offer();
    }

    public Journal journal() {
        return journal;
    }

    public Position position() {
        return position;
    }

    public Bands bands() {
        return bands;
    }

    public Scene scene() {
        return scene.scene();
    }

    /** The parts that the lab wants and cannot have. */
    public List<String> missing() {
        return picker.missing();
    }

    /** The parts as they are wired; empty while the lab is paused. */
    public Optional<Assembly> wired() {
        return wired;
    }

    /** The parts as they are wired, or the user's error if the lab is paused. */
    public Assembly assembly() {
        if (wired.isPresent()) {
            return wired.get();
        }
        throw new InputException("the lab is paused without " + String.join(" and ", missing())
                + "; start its bundle, or swap in another part"
                + journal.findings().list().stream()
                        .filter(finding -> finding.rule().equals(BoardRules.PART_FAILED))
                        .map(finding -> " (" + finding.seen() + ")")
                        .collect(Collectors.joining()));
    }

    /** The capture that the lab wants played on its timeline. */
    public Optional<Driver> capture() {
        return replays.driver();
    }

    /** Takes the parts and stages that are on offer now. */
    public void offer(Offer offer) {
        LabConfig lab = config();
        picker.offer(offer);
        rewire(new Difference(lab, lab), LabConfig.EMPTY, false);
    }

    /**
     * Sets keys of the lab. Registers are written even if they already have the value. If it fails with an {@link
     * InputException}, nothing has changed.
     */
    public void change(List<KeyValue> keys) {
        LabConfig before = config();
        Difference difference = new Difference(before, before.with(picker.offer(), keys));
        LabConfig named = LabConfig.EMPTY.with(picker.offer(), keys);
        boolean replay = named.value(BoardKeys.CAPTURE.name()).isPresent() || difference.has(BoardKeys.MODE);
        if (!difference.onlyWrites() || replay || wired.isEmpty()) {
            rewire(difference, named, replay);
            return;
        }
        config = difference.after();
        try {
            new Writes(wired.get(), position, named).tieAndSend(config);
        } catch (PartFailure failure) {
            recover(failure);
        }
    }

    /** Takes a failed part out. The field in hand starts again without it. */
    public void recover(PartFailure failure) {
        LabConfig lab = config();
        picker.reject(failure, position.nowPicos());
        position.standAt(position.clock());
        rewire(new Difference(lab, lab), LabConfig.EMPTY, false);
    }

    /** Does something to the parts, and again to what is left of them each time that one fails. */
    public <T> T attempt(Function<Assembly, T> action) {
        while (true) {
            try {
                return action.apply(assembly());
            } catch (PartFailure failure) {
                recover(failure);
            }
        }
    }

    /** Does what has waited for the gap between two fields. The next one waits for a host that is more than a field behind. */
    public void beforeField() {
        Assembly parts = assembly();
        replays.play(parts, position, bands);
        LabClock clock = position.clock();
        if (parts.busesFreePicos()
                > clock.picos()
                        + Math.max(
                                parts.timing().picos(parts.timing().format().lines(0)), Replays.LONGEST_BOOT_PICOS)) {
            position.standAt(clock.at(parts.busesFreePicos()));
        }
    }

    /** Saves or restores all that is not in its lab. */
    public void keepState(State state) {
        Assembly parts = assembly();
        if (replays.waiting()
                || position.inHand()
                        .filter(field -> !field.parts().samePartsAs(parts))
                        .isPresent()) {
            throw new InputException(
                    "a swap or a replay is waiting for this field to end; step to the end of it first");
        }
        scene.keepState(state.block("scene"));
        position.keepState(state.block("position"), parts);
        parts.loop().keepState(state.block("exposure"));
        parts.frontEnd().keepState(state.block("frontend"));
        parts.dsp().ifPresent(dsp -> dsp.keepState(state.block("dsp")));
        journal.keepState(state.block("journal"));
    }

    @Override
    public void close() {
        replays.close();
        scene.close();
    }

    private void rewire(Difference difference, LabConfig named, boolean replay) {
        LabConfig after = difference.after();
        OpenScene wanted = OpenScene.changedBy(difference)
                ? new OpenScene(OpenScene.scene(after), sources::scene, nextFieldSeconds())
                : scene;
        try {
            while (!tryRewiring(difference, named, replay, wanted)) {
                // A part has failed and is left out, so there are fewer to try each time.
            }
        } finally {
            if (!wanted.equals(scene)) {
                wanted.close();
            }
        }
    }

    private boolean tryRewiring(Difference difference, LabConfig named, boolean replay, OpenScene wanted) {
        long picos = position.nowPicos();
        try {
            PartPicker.Pick pick = picker.pick(difference.after());
            Optional<Rewiring> prepared =
                    journal.tentatively(() -> pick.choice().map(models -> {
                        Rewiring rewiring = new Rewiring(
                                new Rewiring.Plan(difference, models, wanted, sources, journal, picos), wired, bands);
                        if (replay) {
                            // This comes last, since it takes effect unless it fails.
                            replays.open(rewiring.assembly(), picos);
                        }
                        return rewiring;
                    }));
            picker.accept(pick, difference.after(), picos);
            if (prepared.isPresent()) {
                commit(prepared.get(), named);
            }
            wired = prepared.map(Rewiring::assembly);
            config = difference.after();
            if (!wanted.equals(scene)) {
                scene.close();
                scene = wanted;
            }
            if (wired.isEmpty()) {
                position.standAt(position.clock());
            }
            return true;
        } catch (PartFailure failure) {
            picker.reject(failure, picos);
            return false;
        }
    }

    private void commit(Rewiring rewiring, LabConfig named) {
        Assembly next = rewiring.assembly();
        Writes writes = new Writes(next, position, named);
        boolean sameRaster = wired.isPresent()
                && wired.get().sensor().format().equals(next.sensor().format());
        LabClock clock = sameRaster ? position.clock() : position.clock().withParity(0);
        long ready = rewiring.commit(clock, bands);
        if (position.betweenFields()) {
            // Only the first power on takes any of the lab's time.
            position.standAt(clock.picos() > 0 ? clock : clock.at(ready));
        }
        writes.send(!rewiring.newFrontEnd(), !rewiring.newDsp());
        if (position.betweenFields()) {
            replays.play(next, position, bands);
        }
    }

    /** A scene that is brought in during a field is first seen by the next. */
    private double nextFieldSeconds() {
        LabClock clock = position.clock();
        return position.inHand()
                .map(field -> clock.next(field.parts().timing()))
                .orElse(clock)
                .keptSeconds();
    }
}
