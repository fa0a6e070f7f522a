package org.camlab.capture.internal.read;

import java.util.OptionalDouble;

/**
 * What a user says about a file.
 *
 * @param sampleHz overrides the file's own rate; 0 stands for exact times
 * @param thresholdVolts where an analog channel turns from low to high
 */
public record ReadOptions(OptionalDouble sampleHz, OptionalDouble thresholdVolts) {
    public static final ReadOptions NONE = new ReadOptions(OptionalDouble.empty(), OptionalDouble.empty());
}
