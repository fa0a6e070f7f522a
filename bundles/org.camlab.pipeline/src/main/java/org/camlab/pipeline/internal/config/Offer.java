package org.camlab.pipeline.internal.config;

import java.util.List;
import java.util.Optional;
import org.camlab.board.api.StageModel;
import org.camlab.chip.api.ChipModel;

/**
 * The parts and stages that a board can choose from.
 *
 * @param stages in the order in which the signal meets them
 */
public record Offer(List<ChipModel> models, List<StageModel> stages) {
    public <M extends ChipModel> Optional<M> find(Class<M> kind, String name) {
        for (ChipModel model : models) {
            if (kind.isInstance(model) && model.name().equalsIgnoreCase(name)) {
                return Optional.of(kind.cast(model));
            }
        }
        return Optional.empty();
    }
}
