package org.camlab.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camlab.board.api.StageModel;
import org.camlab.chip.api.SceneRequest;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.KeyValue;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.config.LabEvent;
import org.camlab.pipeline.internal.state.Snapshot;

/** Turns a running lab into what a snapshot says of it, and that back into a checked {@link Setup}. */
final class SavedLab {
    private SavedLab() {}

    /** Files are named in full, so that the snapshot can be resumed from any folder. */
    static Snapshot.Lab of(LabConfig config, List<LabEvent> events, Catalog catalog) {
        String scene = config.get(BoardKeys.SOURCE);
        if (scene.equals("-")) {
            throw new InputException(
                    "a snapshot cannot hold a scene that comes from standard input; save it as a file, and name that");
        }
        return new Snapshot.Lab(
                absolute(config.values(), catalog),
                events.stream()
                        .map(event -> new LabEvent(
                                event.field(), event.lines(), event.picos(), absolute(event.values(), catalog)))
                        .toList(),
                catalog.stages().stream().map(StageModel::name).toList(),
                size(scene));
    }

    /** The lab of a snapshot, or an {@link InputException} that names what is missing. */
    static Setup setup(Snapshot.Lab lab, Catalog catalog) {
        for (String stage : lab.stages()) {
            if (catalog.stages().stream().noneMatch(offered -> offered.name().equals(stage))) {
                throw new InputException("it needs the stage " + InputException.quote(stage)
                        + ", which is not on offer; add its bundle with --bundle");
            }
        }
        for (KeyValue given : lab.keys()) {
            for (Socket socket : Socket.values()) {
                if (given.key().equals(socket.key()) && !catalog.names(socket).contains(given.value())) {
                    throw new InputException("it needs the chip " + InputException.quote(given.value())
                            + ", which is not on offer; add its bundle with --bundle");
                }
            }
        }
        // The keys of a part that is neither on the board nor on offer mean nothing here.
        Setup setup = Setup.EMPTY.with(
                catalog,
                Setup.assignments(lab.keys()).stream()
                        .filter(given -> Keys.lookUp(catalog, given.key()).isPresent() || isTable(given, catalog))
                        .toList());
        for (LabEvent event : lab.events()) {
            setup = setup.at(
                    catalog,
                    new Setup.Event(event.field(), event.lines(), event.picos(), Setup.assignments(event.values())));
        }
        String scene = setup.config().get(BoardKeys.SOURCE);
        if (lab.sceneBytes() >= 0 && size(scene) != lab.sceneBytes()) {
            throw new InputException(
                    "its scene " + scene + (size(scene) < 0 ? " is missing" : " is no longer the same file")
                            + "; put the file back as it was");
        }
        return setup;
    }

    private static boolean isTable(Assignment given, Catalog catalog) {
        String table = given.key().substring(0, Math.max(0, given.key().indexOf('.')));
        return !catalog.named(table).isEmpty()
                || catalog.tables().stream().anyMatch(own -> own.name().equals(table));
    }

    private static List<KeyValue> absolute(List<KeyValue> keys, Catalog catalog) {
        return keys.stream()
                .map(given -> Setup.namesFile(catalog, new Assignment(given.key(), given.value()))
                        ? new KeyValue(
                                given.key(),
                                Path.of(given.value()).toAbsolutePath().toString())
                        : given)
                .toList();
    }

    private static long size(String scene) {
        try {
            return SceneRequest.isPath(scene) && Files.isRegularFile(Path.of(scene)) ? Files.size(Path.of(scene)) : -1;
        } catch (IOException e) {
            throw InputException.of(Path.of(scene), e);
        }
    }
}
