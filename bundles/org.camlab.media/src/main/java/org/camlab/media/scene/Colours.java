package org.camlab.media.scene;

import java.util.List;

/**
 * What a video's three planes mean.
 *
 * @param primaries the shares of red and blue light in luminance
 */
record Colours(List<Mix> matrix, boolean rgb, Shares primaries, Transfer transfer) {
    private static final Shares BT709 = new Shares(0.2126, 0.0722);
    private static final Shares BT601 = new Shares(0.299, 0.114);
    private static final Shares BT2020 = new Shares(0.2627, 0.0593);
    private static final Shares SMPTE_C = new Shares(0.2124, 0.0866);
    private static final int HD_WIDTH = 1280;
    private static final int MOST_SD_ROWS = 582;

    /** Red's and blue's parts of a sum; green has the rest. */
    record Shares(double red, double blue) {
        double green() {
            return 1 - red - blue;
        }
    }

    /** The signal of red, green or blue, as so much of each plane. */
    record Mix(double first, double second, double third) {}

    /** Those of a video that states none. Like players, it takes BT.709's matrix for HD and BT.601's below. */
    static Colours unstated(int width, int height) {
        return named("", "", "", width, height);
    }

    /** By ffprobe's names. The matrix {@code gbr} stands for planes of green, blue and red. */
    static Colours named(String matrix, String primaries, String transfer, int width, int height) {
        List<Mix> mixes = switch (matrix) {
            case "gbr" -> List.of(new Mix(0, 0, 1), new Mix(1, 0, 0), new Mix(0, 1, 0));
            case "ycgco" -> List.of(new Mix(1, -1, 1), new Mix(1, 1, 0), new Mix(1, -1, -1));
            case "bt709" -> inverse(BT709);
            case "bt470bg", "smpte170m", "fcc" -> inverse(BT601);
            case "smpte240m" -> inverse(SMPTE_C);
            case "bt2020nc", "bt2020c" -> inverse(BT2020);
            default -> inverse(width >= HD_WIDTH || height > MOST_SD_ROWS ? BT709 : BT601);
        };
        Shares shares = switch (primaries) {
            case "bt2020" -> BT2020;
            case "bt470m" -> BT601;
            case "bt470bg" -> new Shares(0.2220, 0.0713);
            case "smpte170m", "smpte240m" -> SMPTE_C;
            case "smpte431" -> new Shares(0.2095, 0.0689);
            case "smpte432" -> new Shares(0.2290, 0.0793);
            default -> BT709;
        };
        return new Colours(mixes, matrix.equals("gbr"), shares, Transfer.named(transfer));
    }

    private static List<Mix> inverse(Shares luma) {
        double red = 2 * (1 - luma.red());
        double blue = 2 * (1 - luma.blue());
        return List.of(
                new Mix(1, 0, red),
                new Mix(1, -blue * luma.blue() / luma.green(), -red * luma.red() / luma.green()),
                new Mix(1, blue, 0));
    }
}
