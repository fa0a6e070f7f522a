package org.camlab.pipeline.internal.config;

import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;

/** The values of {@code shutter.speed}. */
public final class ShutterSpeed {
    public static final String AUTO = "auto";
    public static final String OPEN = "open";
    private static final double SHORTEST_FIXED = 1e-7;
    private static final double LONGEST_FIXED = 100;

    private ShutterSpeed() {}

    /** A value of the speed setting, or an {@link InputException}. */
    public static String checked(String speed) {
        String word = Names.fold(speed);
        if (word.equals(AUTO) || word.equals(OPEN)) {
            return word;
        }
        double seconds = word.isEmpty() || Character.isLetter(word.charAt(0)) ? 0 : Numbers.real(word);
        if (seconds < SHORTEST_FIXED || seconds > LONGEST_FIXED) {
            throw new InputException(InputException.quote(speed) + " is out of range; use auto, open, or "
                    + Numbers.text(SHORTEST_FIXED) + " to " + Numbers.text(LONGEST_FIXED) + " seconds, such as 1/250");
        }
        return word;
    }
}
