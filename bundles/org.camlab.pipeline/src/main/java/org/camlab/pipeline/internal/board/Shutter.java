package org.camlab.pipeline.internal.board;

import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.ExposureRequest;
import org.camlab.chip.api.MeterWindow;
import org.camlab.chip.api.SensorFormat;
import org.camlab.io.Numbers;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.config.ShutterSpeed;

/** The electronic shutter: fixed, or automatic from the sensor's mean output. */
final class Shutter {
    private static final double ROUNDED = 1.02;

    private final boolean automatic;
    private final double longest;
    private final double shortest;
    private final double response;
    private final double deadBand;
    private final double ownTargetVolts;
    private final double asked;

    Shutter(LabConfig config, SensorFormat format, double fieldSeconds) {
        String speed = config.get(BoardKeys.SPEED);
        automatic = speed.equals(ShutterSpeed.AUTO) && format.optical();
        asked = speed.equals(ShutterSpeed.AUTO) || speed.equals(ShutterSpeed.OPEN) ? fieldSeconds : Numbers.real(speed);
        // Outside a television system, the read-out can wait for a long exposure.
        longest = format.system().isPresent() ? Math.min(asked, fieldSeconds) : asked;
        shortest = automatic ? Math.min(config.get(BoardKeys.SHORTEST), longest) : longest;
        response = config.get(BoardKeys.RESPONSE);
        deadBand = config.get(BoardKeys.DEAD_BAND);
        ownTargetVolts = config.get(BoardKeys.TARGET);
    }

    /** What is asked for when there is no DSP to ask. */
    ExposureRequest ownRequest() {
        return new ExposureRequest(0, true, ownTargetVolts, MeterWindow.FULL);
    }

    /** Warns if the lab asks for more time than a field has, and by more than a rounded figure would. */
    void check(FindingSink findings, long picos) {
        if (asked > longest * ROUNDED) {
            findings.report(
                    BoardRules.LONG_SHUTTER,
                    picos,
                    "shutter.speed asks for " + Time.text(Math.round(asked * Time.SECOND)),
                    Time.text(Math.round(longest * Time.SECOND)));
        }
    }

    boolean automatic() {
        return automatic;
    }

    /** Whether a time is as long as the shutter gets. */
    boolean open(double seconds) {
        return seconds >= longest;
    }

    double limited(double seconds) {
        return Math.max(shortest, Math.min(longest, seconds));
    }

    /** The time that follows one, given the mean that it gives or is about to give. */
    double next(double seconds, double meanVolts, ExposureRequest request) {
        return corrected(seconds, meanVolts, request, response);
    }

    /** The time that would be right if the sensor were linear. */
    double estimate(double seconds, double meanVolts, ExposureRequest request) {
        return corrected(seconds, meanVolts, request, 1);
    }

    private double corrected(double seconds, double meanVolts, ExposureRequest request, double share) {
        double ratio = meanVolts > 0 ? request.targetVolts() / meanVolts : Double.MAX_VALUE;
        if (Math.abs(ratio - 1) <= deadBand) {
            return limited(seconds);
        }
        return limited(seconds * StrictMath.pow(ratio, share));
    }
}
