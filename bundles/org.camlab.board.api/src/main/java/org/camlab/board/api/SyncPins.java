package org.camlab.board.api;

import java.util.List;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.Description;

/**
 * The two pins that pace the sensor. Both are low while it gives no pixels. Its first line, which is its first row of black
 * pixels, is the first whose HD rises after VD has risen. From each rise of HD it gives one pixel for each sampling pulse.
 */
public final class SyncPins {
    public static final String HD = "HD";
    public static final String VD = "VD";

    public static final Description DESCRIPTION = Description.of("sensor", "The lab's sensor with its scene")
            .withPins(List.of(
                    pin(HD, "Low between lines; a line's pixels begin as it rises"),
                    pin(VD, "Low between fields; a field's lines begin after it has risen")));

    public static final Wires WIRES = Wires.of(HD, VD);

    private SyncPins() {}

    private static Pin pin(String name, String summary) {
        return new Pin(name, "", Pin.Role.COMPOSITE_SYNC, true, Origin.ASSUMED, summary);
    }
}
