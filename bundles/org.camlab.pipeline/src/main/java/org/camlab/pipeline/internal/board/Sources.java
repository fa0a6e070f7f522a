package org.camlab.pipeline.internal.board;

import java.util.List;
import java.util.function.Consumer;
import org.camlab.board.api.Driver;
import org.camlab.board.api.MountedPart;
import org.camlab.board.api.Script;
import org.camlab.bus.api.Finding;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.pipeline.internal.config.LabConfig;

/** Opens the files that a lab names. The board itself knows no format. Each method throws an {@link InputException} for a bad file. */
public interface Sources {
    Scene scene(SceneRequest request);

    /** The transfers of the lab's capture, for these parts. */
    Script script(LabConfig config, List<MountedPart> parts, Consumer<Finding> findings, long picos);

    /** The lab's capture, ready to drive these parts at its own times. */
    Driver capture(LabConfig config, List<MountedPart> parts);
}
