package org.camlab.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.camlab.board.api.Driver;
import org.camlab.board.api.MountedPart;
import org.camlab.board.api.Script;
import org.camlab.bus.api.Finding;
import org.camlab.capture.stream.CaptureDriver;
import org.camlab.capture.stream.CaptureScript;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.pipeline.internal.board.Sources;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.config.LabConfig;

/** Opens a lab's scenes and captures for the board, which knows no file format. */
record LabSources(SceneOpener scenes) implements Sources {
    @Override
    public Scene scene(SceneRequest request) {
        return scenes.open(request);
    }

    @Override
    public Script script(LabConfig config, List<MountedPart> parts, Consumer<Finding> findings, long picos) {
        return CaptureScript.read(
                Path.of(config.get(BoardKeys.CAPTURE)),
                parts,
                config.get(BoardKeys.MAP),
                config.get(BoardKeys.SPI_MSB_FIRST),
                findings,
                seen -> findings.accept(new Finding(BoardRules.REPLAYED, picos, seen, "", 1)));
    }

    @Override
    public Driver capture(LabConfig config, List<MountedPart> parts) {
        return new CaptureDriver(
                Path.of(config.get(BoardKeys.CAPTURE)),
                parts,
                config.get(BoardKeys.MAP),
                config.get(BoardKeys.SPI_MSB_FIRST),
                BoardRules.REPLAYED);
    }
}
