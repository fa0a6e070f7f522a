package org.camlab.capture.internal.check;

import org.camlab.capture.Channel;
import org.camlab.capture.internal.read.Source;

/**
 * One bit of a channel.
 *
 * @param bit counted from the value's last digit
 */
record ChannelBit(Channel channel, int bit) {
    boolean sameNet(ChannelBit other) {
        return channel.signal() == other.channel.signal() && bit == other.bit;
    }

    /** As {@code --map} takes it. */
    @Override
    public String toString() {
        int index = channel.right() + (channel.left() > channel.right() ? bit : -bit);
        return channel.width() > 1 ? Source.scalar(channel.path(), 0) + "[" + index + "]" : channel.toString();
    }
}
