package org.camlab.measure;

import java.nio.file.Path;
import java.util.List;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.pipeline.Setup;

/**
 * A lab, run at every combination of some values. Each point is a file of its own until all are there, so a sweep can be
 * stopped, resumed and shared between machines, and still ends in the same bytes.
 *
 * @param pictures whether each point keeps a picture and its statistics
 */
public record Sweep(Setup base, List<Variation> variations, boolean pictures, List<Measurement> measurements) {
    public Sweep {
        variations = List.copyOf(variations);
        measurements = measurements.stream().distinct().sorted().toList();
    }

    /** Every {@code count}th point. The shards are 1 to {@code count}, and 0 is another name for the last. */
    public record Shard(int number, int count) {
        public static final Shard ALL = new Shard(1, 1);

        /** Reads I/N. */
        public static Shard parse(String text) {
            String[] parts = text.split("/", -1);
            if (parts.length != 2) {
                throw new InputException(InputException.quote(text) + " is not I/N; write it like 2/8");
            }
            int count = (int) Numbers.whole(parts[1], 1, Variation.MOST_POINTS);
            return new Shard((int) Numbers.whole(parts[0], 0, count), count);
        }

        /** Whether it has a point, counted from 1. */
        public boolean has(int point) {
            return point % count == number % count;
        }
    }

    /**
     * How a run ended.
     *
     * @param simulated the points that this run made
     * @param missing the points that other shards have still to make; with none, the table and the sheet are written
     * @param failures the points of this shard that could not be simulated, each with the reason
     * @param foundErrors whether one of its points has a finding of severity error
     */
    public record Outcome(int points, int simulated, int missing, List<String> failures, boolean foundErrors) {}

    /**
     * Makes those points of a shard that a folder lacks.
     *
     * @param inputs further files that no output may overwrite, such as the lab's own
     */
    public Outcome run(Path folder, Shard shard, List<Path> inputs, Job job) {
        return Instruments.load().sweep(this, folder, shard, inputs, job);
    }
}
