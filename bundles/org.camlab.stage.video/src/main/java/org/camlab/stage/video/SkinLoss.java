package org.camlab.stage.video;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A loss in dB that grows with the square root of the frequency, with the least phase that such a loss can have. Its
 * impulse response has a long tail, which is the streak after an edge. The tail is smooth, so it is taken in steps of
 * growing length, each of which costs one tap on a running sum.
 */
final class SkinLoss {
    private static final int REACH = 1024;
    private static final int FREQUENCIES = 2 * REACH;
    private static final int CHUNK = 2048;
    private static final double GROWTH = 1.6;

    private record Tap(int delay, float weight) {}

    private final List<Tap> head = new ArrayList<>();
    private final List<Tap> tail = new ArrayList<>();
    private final float[] shifted = new float[CHUNK];
    private final float[] sums = new float[CHUNK];
    private final float[] running = new float[REACH + CHUNK];

    /** With this gain at no frequency, and this further loss at half the sample rate. */
    SkinLoss(double gain, double nepers) {
        if (nepers == 0) {
            head.add(new Tap(0, (float) gain));
            return;
        }
        double[] response = impulseResponse(nepers);
        int exact = (int) Math.min(REACH / 4, 6 + 3 * nepers + nepers * nepers * nepers);
        for (int delay = 0; delay < exact; delay++) {
            head.add(new Tap(delay, (float) (gain * response[delay])));
        }
        double before = 0;
        for (int from = exact; from < REACH; ) {
            int to = from * GROWTH * GROWTH > REACH ? REACH : (int) (from * GROWTH);
            // The last step also takes all that comes later, which makes the gain at no frequency exact.
            double area = to == REACH
                    ? 1 - Arrays.stream(response, 0, from).sum()
                    : Arrays.stream(response, from, to).sum();
            tail.add(new Tap(from, (float) (gain * (area / (to - from) - before))));
            before = area / (to - from);
            from = to;
        }
        tail.add(new Tap(REACH, (float) (-gain * before)));
    }

    void filter(float[] in, float[] out, int count) {
        Arrays.fill(running, 0);
        for (int from = 0; from < count; from += CHUNK) {
            Arrays.fill(sums, 0);
            for (Tap tap : head) {
                Lines.copy(in, count, from - tap.delay(), shifted);
                Lines.add(shifted, tap.weight(), sums);
            }
            if (!tail.isEmpty()) {
                Lines.copy(in, count, from, shifted);
                runOn(shifted, running);
            }
            for (Tap tap : tail) {
                System.arraycopy(running, REACH - tap.delay(), shifted, 0, CHUNK);
                Lines.add(shifted, tap.weight(), sums);
            }
            System.arraycopy(sums, 0, out, from, Math.min(CHUNK, count - from));
        }
    }

    /** Moves the running sum on by a chunk. The tail's weights add up to 0, so it may start again from 0 each time. */
    private static void runOn(float[] samples, float[] running) {
        float last = running[running.length - 1];
        System.arraycopy(running, CHUNK, running, 0, REACH);
        for (int i = 0; i < REACH; i++) {
            running[i] -= last;
        }
        float sum = 0;
        for (int i = 0; i < CHUNK; i += 2) {
            running[REACH + i] = sum + samples[i];
            sum += samples[i] + samples[i + 1];
            running[REACH + i + 1] = sum;
        }
    }

    /** From the cepstrum of the loss, which a filter of least phase has only at positive times. */
    private static double[] impulseResponse(double nepers) {
        double[] cosines = new double[4 * FREQUENCIES];
        Arrays.setAll(cosines, i -> StrictMath.cos(Math.PI * i / (2 * FREQUENCIES)));
        double[] loss = new double[FREQUENCIES];
        Arrays.setAll(loss, i -> -nepers * Math.sqrt((i + 0.5) / FREQUENCIES) / FREQUENCIES);
        double[] weighted = new double[REACH];
        double[] response = new double[REACH];
        response[0] = StrictMath.exp(Arrays.stream(loss).sum());
        for (int n = 1; n < REACH; n++) {
            weighted[n] = 2 * n * cosineSum(loss, cosines, n);
            double sum = 0;
            for (int k = 1; k <= n; k++) {
                sum += weighted[k] * response[n - k];
            }
            response[n] = sum / n;
        }
        return response;
    }

    private static double cosineSum(double[] loss, double[] cosines, int n) {
        double sum = 0;
        for (int i = 0; i < loss.length; i++) {
            sum += loss[i] * cosines[(n * (2 * i + 1)) & (cosines.length - 1)];
        }
        return sum;
    }
}
