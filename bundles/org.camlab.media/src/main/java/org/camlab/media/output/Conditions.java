package org.camlab.media.output;

/** How a frame was taken, for the formats that record it. */
public record Conditions(double exposureSeconds, double sensorCelsius) {}
