package org.camlab.pipeline.internal.run;

import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.TimingChecker;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.Description;
import org.camlab.pipeline.internal.nets.PinWatcher;

/** Shows every edge of some pins of one part to a driver, at the driver's times. */
record OutputWatcher(String part, Wires wires, long mask, long originPicos, PinSink sink) implements PinWatcher {
    @Override
    public Contact touch(Description touched, Wires touchedWires, boolean sampling, TimingChecker checker) {
        boolean own = touched.name().equals(part) && touchedWires.equals(wires);
        return new Contact() {
            private long wasHigh;
            private long wasKnown;

            @Override
            public boolean wantsPixels(long fromPicos, long toPicos) {
                return own;
            }

            @Override
            public void levels(long picos, long high, long known) {
                if (own && (((high ^ wasHigh) | (known ^ wasKnown)) & mask) != 0) {
                    wasHigh = high;
                    wasKnown = known;
                    sink.levels(picos - originPicos, high & mask, known & mask);
                }
            }
        };
    }
}
