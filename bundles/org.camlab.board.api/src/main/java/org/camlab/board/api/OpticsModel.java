package org.camlab.board.api;

/** A kind of stage between the scene and the sensor. A signal generator has none in front of it. */
public interface OpticsModel extends StageModel {
    Optics create(StageContext context);
}
