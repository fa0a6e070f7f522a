package org.camlab.media.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/**
 * The first line of a YUV4MPEG2 stream.
 *
 * @param pixelAspect a pixel's width over its height; 1 if it is unknown
 * @param planes 1 for grey, 3 for colour, or 4 with opacity
 * @param shiftX how often the width is halved for the second and third planes
 */
record Y4mHeader(
        int width,
        int height,
        double frameHz,
        double pixelAspect,
        int bits,
        boolean fullRange,
        int planes,
        int shiftX,
        int shiftY,
        Scan scan) {
    /** Whether a frame holds one instant or two, and in which order. */
    enum Scan {
        PROGRESSIVE,
        TOP_FIRST,
        BOTTOM_FIRST;

        int fields() {
            return this == PROGRESSIVE ? 1 : 2;
        }
    }

    static final String MAGIC = "YUV4MPEG2";

    private static final int LONGEST_SIDE = 16_384;
    private static final long MOST_PIXELS = 8192 * 4320;
    private static final double SLOWEST_HZ = 1e-3;
    private static final double FASTEST_HZ = 100_000;
    private static final double USUAL_HZ = 25;
    private static final String OLDER_COLOUR = "XYSCSS=";
    private static final Pattern COLOUR =
            Pattern.compile("(mono|411|420|422|444)(?:jpeg|mpeg2|paldv|(alpha)|p?(9|1[0-6]))?");

    /** Reads the line, of a stream whose grey frames may each be several planes, one above the other. */
    static Y4mHeader parse(String line, int stacked) {
        Map<Character, String> tags = new HashMap<>();
        List<String> words = List.of(line.strip().split(" +", -1));
        for (String word : words.subList(1, words.size())) {
            tags.put(word.charAt(0), word.substring(1));
        }
        long width = side('W', tags.getOrDefault('W', ""));
        long height = side('H', tags.getOrDefault('H', "")) / stacked;
        checkSize(width, height);
        String colourTag = tags.getOrDefault('C', olderColourTag(words));
        Matcher colour = COLOUR.matcher(colourTag);
        if (!colour.matches()) {
            throw invalid('C', colourTag);
        }
        int bits = colour.group(3) == null ? Byte.SIZE : Integer.parseInt(colour.group(3));
        String sampling = colour.group(1);
        int planes = !sampling.equals("mono") ? (colour.group(2) == null ? 3 : 4) : stacked;
        if (colour.group(2) != null && !sampling.equals("444")) {
            throw invalid('C', colourTag);
        }
        // Unless told, ffmpeg takes grey as full range and colour as limited.
        boolean full = words.contains("XCOLORRANGE=FULL") || (planes == 1 && !words.contains("XCOLORRANGE=LIMITED"));
        return new Y4mHeader(
                (int) width,
                (int) height,
                ratio('F', tags.getOrDefault('F', "0:0"), USUAL_HZ, SLOWEST_HZ, FASTEST_HZ),
                ratio('A', tags.getOrDefault('A', "0:0"), 1, 1e-3, 1e3),
                bits,
                full,
                planes,
                sampling.equals("411") ? 2 : sampling.startsWith("42") ? 1 : 0,
                sampling.equals("420") ? 1 : 0,
                words.contains("It") ? Scan.TOP_FIRST : words.contains("Ib") ? Scan.BOTTOM_FIRST : Scan.PROGRESSIVE);
    }

    static void checkSize(long width, long height) {
        if (width > LONGEST_SIDE || height > LONGEST_SIDE || width * height > MOST_PIXELS) {
            throw new InputException(width + " x " + height + " is past the limit for video of " + LONGEST_SIDE
                    + " a side and " + MOST_PIXELS + " pixels; scale it down");
        }
    }

    Y4mHeader withFullRange(boolean full) {
        return new Y4mHeader(width, height, frameHz, pixelAspect, bits, full, planes, shiftX, shiftY, scan);
    }

    int chromaWidth() {
        return (width + (1 << shiftX) - 1) >> shiftX;
    }

    int chromaHeight() {
        return (height + shiftY) >> shiftY;
    }

    int frameBytes() {
        return (width * height + (planes - 1) * chromaWidth() * chromaHeight()) * (bits > Byte.SIZE ? 2 : 1);
    }

    /** Before there was a C tag, writers gave the same in an extension, which ffmpeg still follows. */
    private static String olderColourTag(List<String> words) {
        return words.stream()
                .filter(word -> word.startsWith(OLDER_COLOUR))
                .map(word -> Names.fold(word.substring(OLDER_COLOUR.length())))
                .filter(COLOUR.asMatchPredicate())
                .findFirst()
                .orElse("420");
    }

    private static long side(char tag, String text) {
        if (!text.matches("0*[1-9]\\d{0,8}")) {
            throw invalid(tag, text);
        }
        return Long.parseLong(text);
    }

    private static double ratio(char tag, String text, double unknown, double min, double max) {
        if (!text.matches("\\d{1,10}:\\d{1,10}")) {
            throw invalid(tag, text);
        }
        int colon = text.indexOf(':');
        double numerator = Double.parseDouble(text.substring(0, colon));
        double value = numerator == 0 ? unknown : numerator / Double.parseDouble(text.substring(colon + 1));
        if (value < min || value > max) {
            throw invalid(tag, text);
        }
        return value;
    }

    private static InputException invalid(char tag, String text) {
        return new InputException("the Y4M header has "
                + (text.isEmpty() ? "no " + tag : "the unusable " + InputException.quote(tag + text))
                + "; write it with ffmpeg -f yuv4mpegpipe");
    }
}
