package org.camlab.board.api;

import java.util.Optional;

/** A kind of stage between the DSP's DAC and the monitor, such as a cable. */
public interface VideoModel extends StageModel {
    /** Empty if these settings make it do nothing. While no stage does anything, the picture is the DSP's own. */
    Optional<VideoStage> create(StageContext context);
}
