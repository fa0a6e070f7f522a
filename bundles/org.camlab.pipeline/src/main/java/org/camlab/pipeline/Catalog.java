package org.camlab.pipeline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.camlab.board.api.StageModel;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.io.Names;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.Offer;

/** The parts and stages on offer at one moment. Of two with the same name and kind, the later one counts. */
public final class Catalog {
    private final List<ChipModel> models;

    private final Offer offer;
    private final List<Description> tables;

    private Catalog(Collection<? extends ChipModel> all, Collection<? extends StageModel> allStages) {
        Map<String, ChipModel> sorted = new TreeMap<>();
        for (ChipModel model : all) {
            sorted.put(List.of(Socket.values()).indexOf(Socket.of(model)) + model.name(), model);
        }
        models = List.copyOf(sorted.values());
        Map<String, StageModel> byName = new TreeMap<>();
        for (StageModel stage : allStages) {
            byName.put(stage.name(), stage);
        }
        List<StageModel> stages = new ArrayList<>(byName.values());
        stages.sort(Comparator.comparingInt(StageModel::order));
        offer = new Offer(models, List.copyOf(stages));
        tables = BoardKeys.tables(stages);
    }

    /** These parts, with the stages that are installed. */
    public static Catalog of(Collection<? extends ChipModel> models) {
        return new Catalog(models, InstalledStages.find());
    }

    /** These parts and these stages. */
    public static Catalog of(Collection<? extends ChipModel> models, Collection<? extends StageModel> stages) {
        return new Catalog(models, stages);
    }

    /** The parts whose jars are on the class path, for use without a framework. */
    public static Catalog fromClassPath() {
        return of(ServiceLoader.load(ChipModel.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    /** Every part, by socket and then by name. */
    public List<ChipModel> models() {
        return models;
    }

    /** Every stage, in the order in which the signal meets those of a kind. */
    public List<StageModel> stages() {
        return offer.stages();
    }

    /** The tables of a lab that belong to no chip: the board's and the stages'. The first has an empty name. */
    public List<Description> tables() {
        return tables;
    }

    /** The names that a socket takes, with "none" where it may be empty. */
    public List<String> names(Socket socket) {
        List<String> names = new ArrayList<>();
        for (ChipModel model : models) {
            if (socket.fits(model)) {
                names.add(model.name());
            }
        }
        if (socket.mayBeEmpty()) {
            names.add(Socket.NONE);
        }
        return names;
    }

    /** The parts with a name: none, one, or the several that share a package. */
    public List<ChipModel> named(String name) {
        List<ChipModel> found = new ArrayList<>();
        for (ChipModel model : models) {
            if (model.name().equalsIgnoreCase(name)) {
                found.add(model);
            }
        }
        return found;
    }

    /** Like {@link #named}, but a name that is not on offer is the user's error. */
    public List<ChipModel> require(String name) {
        List<ChipModel> found = named(name);
        if (found.isEmpty()) {
            throw Names.unknown(
                    "chip",
                    name,
                    models.stream().map(ChipModel::name).distinct().toList());
        }
        return found;
    }

    public <M extends ChipModel> Optional<M> find(Class<M> kind, String name) {
        return offer.find(kind, name);
    }

    Offer offer() {
        return offer;
    }
}
