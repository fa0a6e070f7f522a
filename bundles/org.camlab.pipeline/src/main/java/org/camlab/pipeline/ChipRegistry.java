package org.camlab.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.camlab.board.api.StageModel;
import org.camlab.chip.api.ChipModel;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Follows the {@link ChipModel} and {@link StageModel} services of the framework. It is the only way that parts reach a lab there. */
@Component(service = ChipRegistry.class)
public final class ChipRegistry {
    private final List<ChipModel> models = new ArrayList<>();
    private final List<StageModel> stages = new ArrayList<>();
    private final List<Consumer<Catalog>> listeners = new CopyOnWriteArrayList<>();
    private volatile Catalog catalog = Catalog.of(List.of(), List.of());

    /** A registry with no parts yet. */
    public ChipRegistry() {}

    /** The parts on offer now. */
    public Catalog catalog() {
        return catalog;
    }

    /** Tells a listener of each change, on the thread that makes it, until the returned action is run. It must not block. */
    public Runnable listen(Consumer<Catalog> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    public synchronized void addModel(ChipModel model) {
        // A model that cannot even name itself throws here, before it is listed.
        Objects.requireNonNull(model.name());
        models.add(model);
        publish();
    }

    public synchronized void removeModel(ChipModel model) {
        models.remove(model);
        publish();
    }

    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    public synchronized void addStage(StageModel stage) {
        Objects.requireNonNull(stage.name());
        stages.add(stage);
        publish();
    }

    public synchronized void removeStage(StageModel stage) {
        stages.remove(stage);
        publish();
    }

    private void publish() {
        // A registry that a program fills by hand, with no framework, has the stages of the class path.
        catalog = stages.isEmpty() ? Catalog.of(models, InstalledStages.onClassPath()) : Catalog.of(models, stages);
        for (Consumer<Catalog> listener : listeners) {
            listener.accept(catalog);
        }
    }
}
