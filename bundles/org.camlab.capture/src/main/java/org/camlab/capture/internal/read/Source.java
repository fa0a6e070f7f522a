package org.camlab.capture.internal.read;

import java.util.List;
import java.util.Optional;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.I2cListener;
import org.camlab.capture.Channel;

/** A capture's file in one format. Each reading starts from its beginning. */
public sealed interface Source {
    /** A channel of one bit, in no scope. */
    static Channel scalar(String name, int signal) {
        return new Channel("", name, 0, 0, signal);
    }

    /** The format's name, for a user. */
    String format();

    List<Channel> channels();

    /** Levels over time. */
    non-sealed interface Edges extends Source {
        /** The time between samples; 0 if times are exact. */
        long samplePicos();

        /** What had to be assumed to read it, if anything. */
        default Optional<String> assumption() {
            return Optional.empty();
        }

        /** Refuses a file whose channels can be listed, but whose times mean nothing without a sample rate. */
        default void requireTimes() {}

        void read(ValueSink sink);
    }

    /** Transfers that an analyser has decoded. Its channels are the analysers. */
    non-sealed interface Table extends Source {
        /** Whether an analyser decoded I2C, rather than SPI. */
        boolean isI2c(Channel analyser);

        /** Plays an analyser's I2C traffic, as heard by the chip at an address. */
        void read(Channel analyser, int address, I2cListener listener, FindingSink findings);

        /** Plays an analyser's SPI traffic. */
        void read(Channel analyser, SpiFrames frames);
    }
}
