package org.camlab.pipeline.internal.board;

import org.camlab.chip.api.Exposure;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.LabConfig;

/** The light that reaches the sensor, with the ripple of lamps on the mains. */
final class Lighting {
    private final double lux;
    private final double depth;
    private final double radiansPerSecond;
    private final double phaseRadians;
    private final double celsius;

    Lighting(LabConfig config, double transmission) {
        lux = config.get(BoardKeys.LUX) * transmission;
        depth = config.get(BoardKeys.FLICKER);
        radiansPerSecond = 2 * Math.PI * 2 * config.get(BoardKeys.MAINS);
        phaseRadians = 2 * Math.toRadians(config.get(BoardKeys.PHASE));
        celsius = config.get(BoardKeys.TEMPERATURE);
    }

    /**
     * The exposure of a shutter that closes at a time. The light is its mean times 1 + depth x cos(ripple x t + phase).
     *
     * @param steady true to leave the ripple out
     */
    Exposure exposure(int parity, double seconds, double shutterSeconds, double fieldSeconds, boolean steady) {
        double lit = shutterSeconds;
        if (depth > 0 && !steady) {
            double closing = radiansPerSecond * seconds + phaseRadians;
            lit += depth
                    * (StrictMath.sin(closing) - StrictMath.sin(closing - radiansPerSecond * shutterSeconds))
                    / radiansPerSecond;
        }
        return new Exposure(parity, lux * lit, lux, shutterSeconds, fieldSeconds, celsius);
    }
}
