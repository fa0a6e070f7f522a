package org.camlab.pipeline.internal.board;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camlab.board.api.OpticsModel;
import org.camlab.board.api.StageModel;
import org.camlab.board.api.VideoModel;
import org.camlab.bus.api.FindingSink;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.MemoryModel;
import org.camlab.chip.api.SensorModel;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.config.BoardKey;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.config.Offer;

/** Picks a model for each socket from the parts on offer, and tells when one goes or comes back. */
final class PartPicker {
    private static final List<BoardKey<String>> SOCKETS =
            List.of(BoardKeys.SENSOR, BoardKeys.FRONTEND, BoardKeys.DSP, BoardKeys.EEPROM);

    /** The models for a whole board. */
    record Choice(
            List<OpticsModel> optics,
            List<VideoModel> video,
            SensorModel sensor,
            FrontEndModel frontEnd,
            Optional<DspModel> dsp,
            Optional<MemoryModel> memory) {}

    /**
     * What a lab can have.
     *
     * @param choice empty if the lab must pause
     * @param absent the parts that it wants and cannot have
     */
    record Pick(Optional<Choice> choice, Set<String> absent) {}

    private final FindingSink findings;
    private final Set<ChipModel> failed = new HashSet<>();
    private Set<String> missed = Set.of();
    private Offer offer;

    PartPicker(Offer offer, FindingSink findings) {
        this.offer = offer;
        this.findings = findings;
    }

    Offer offer() {
        return offer;
    }

    void offer(Offer newOffer) {
        offer = newOffer;
        failed.retainAll(offer.models());
    }

    /** Leaves a part out until its bundle offers a new model. */
    void reject(PartFailure failure, long picos) {
        failed.add(failure.model());
        findings.report(BoardRules.PART_FAILED, picos, String.valueOf(failure.getMessage()), "");
    }

    List<String> missing() {
        return List.copyOf(missed);
    }

    /** The models for a lab, with the DSP's own front end in place of a missing one. It changes nothing. */
    Pick pick(LabConfig config) {
        for (BoardKey<String> socket : List.of(BoardKeys.SENSOR, BoardKeys.FRONTEND)) {
            if (config.part(socket).equals(BoardKeys.NONE)) {
                throw new InputException("the lab names no " + socket.setting().key() + "; set " + socket.name());
            }
        }
        Set<String> absent = new LinkedHashSet<>();
        Optional<SensorModel> sensor = wanted(SensorModel.class, config.part(BoardKeys.SENSOR), absent);
        Optional<DspModel> dsp = wanted(DspModel.class, config.part(BoardKeys.DSP), absent);
        boolean paused = !absent.isEmpty();
        Optional<FrontEndModel> frontEnd = wanted(FrontEndModel.class, config.part(BoardKeys.FRONTEND), absent)
                .or(() -> find(FrontEndModel.class, config.part(BoardKeys.DSP)));
        Optional<MemoryModel> memory =
                dsp.isPresent() ? wanted(MemoryModel.class, config.part(BoardKeys.EEPROM), absent) : Optional.empty();
        return new Pick(
                paused
                        ? Optional.empty()
                        : frontEnd.map(found -> new Choice(
                                stages(OpticsModel.class),
                                stages(VideoModel.class),
                                sensor.orElseThrow(),
                                found,
                                dsp,
                                memory)),
                absent);
    }

    /** A pick has been put on the board. */
    void accept(Pick pick, LabConfig config, long picos) {
        for (String name : pick.absent()) {
            if (!missed.contains(name)) {
                String outcome = pick.choice().isEmpty()
                        ? "the lab pauses"
                        : name.equals(config.part(BoardKeys.FRONTEND))
                                ? "the lab falls back to the front end of the " + config.part(BoardKeys.DSP)
                                : "the lab goes on";
                findings.report(BoardRules.PART_MISSING, picos, name + ", so " + outcome + " until it is back", "");
            }
        }
        for (String name : missed) {
            if (!pick.absent().contains(name)
                    && SOCKETS.stream().anyMatch(socket -> config.part(socket).equals(name))) {
                findings.report(BoardRules.PART_BACK, picos, name, "");
            }
        }
        missed = pick.absent();
    }

    private <M extends StageModel> List<M> stages(Class<M> kind) {
        return offer.stages().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private <M extends ChipModel> Optional<M> wanted(Class<M> kind, String name, Set<String> absent) {
        Optional<M> model = find(kind, name);
        if (model.isEmpty() && !name.equals(BoardKeys.NONE)) {
            absent.add(name);
        }
        return model;
    }

    private <M extends ChipModel> Optional<M> find(Class<M> kind, String name) {
        return offer.find(kind, name).filter(model -> !failed.contains(model));
    }
}
