package org.camlab.measure.video;

import org.camlab.board.api.PicturePlace;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.SensorFormat;
import org.camlab.measure.common.Curves;
import org.camlab.measure.common.Level;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Socket;
import org.camlab.pipeline.Tap;

/** One frame of the composite output, in IRE, from the start of its first line. */
record Waveform(float[] ire, int samplesPerLine, int lines, double sampleHz) {
    static Waveform grab(Camera camera) {
        Dsp dsp = (Dsp) camera.part(Socket.DSP).orElseThrow().chip();
        Frame frame = camera.grab(Tap.COMPOSITE);
        short[] samples = Level.samples(frame);
        float[] ire = new float[samples.length];
        for (int i = 0; i < ire.length; i++) {
            ire[i] = (float) dsp.ire(samples[i]);
        }
        return new Waveform(ire, frame.width(), frame.height(), camera.format().clockHz() * dsp.samplesPerClock());
    }

    /** The samples of the middle half of the first field's middle lines. */
    double[] centre() {
        int width = samplesPerLine / 2;
        return Curves.of(
                width * (lines / 4),
                i -> ire[(lines / 8 + i / width) * samplesPerLine + samplesPerLine / 3 + i % width]);
    }

    /** The mean over the middle of the line that shows a row of the picture. */
    double row(SensorFormat format, int y) {
        int line = Math.min(
                lines - 1,
                y % format.fieldsPerFrame() * format.lines(0)
                        + PicturePlace.of(format).line()
                        + y / format.fieldsPerFrame());
        return Curves.mean(Curves.of(samplesPerLine / 2, x -> ire[line * samplesPerLine + samplesPerLine / 3 + x]));
    }

    double micros(double samples) {
        return samples / sampleHz * 1e6;
    }
}
