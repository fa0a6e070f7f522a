package org.camlab.media.scene;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.media.common.Ffmpeg;
import org.camlab.media.common.Ffprobe;
import org.camlab.media.picture.PictureFormat;

/**
 * A video file as ffprobe sees it, and how ffmpeg is to hand it over. ffmpeg changes no colour: it only unpacks.
 *
 * @param interpolateHz the rate to which its motion is interpolated; 0 for none
 */
record VideoProbe(Path file, Ffprobe probe, double interpolateHz) {
    /** The formats that Y4M holds as they are. */
    private static final Pattern PLAIN =
            Pattern.compile("gray((9|10|12|16)le)?|yuvj?4(11|20|22|44)p|yuv4(20|22|44)p(9|10|12|14|16)le");

    private static final Pattern RGB = Pattern.compile(".*(rgb|bgr|gbr|pal8|bayer|xyz).*");
    private static final Pattern ALPHA = Pattern.compile("yuva.*|ya\\d.*|ayuv.*|.*(rgba|bgra|argb|abgr|gbrap|pal8).*");
    private static final double FASTEST_STEADY_HZ = 1000;
    private static final double SAME_RATE = 1e-4;
    private static final int UNSTEADY_SAMPLING_HZ = 120;

    static VideoProbe of(Path file, List<String> options, double interpolateHz) {
        String notPicture = file + ": is not " + PictureFormat.NAMES;
        Ffprobe probe = Ffprobe.video(file, options, file + ": reading a video other than Y4M");
        Ffmpeg.Outcome outcome = probe.outcome();
        if (outcome.complaints().contains("not on whitelist")) {
            String kind =
                    outcome.complaints().replaceFirst("(?s).*?\\[(\\w+)[^]]* @ [^]]*] Format not on whitelist.*", "$1");
            throw new InputException(
                    kind.matches("hls|concat|dash|sdp|imf")
                            ? file + ": is a playlist, which is never followed; name a video that holds its own frames"
                            : notPicture + ", nor a kind of video that camlab reads"
                                    + (kind.matches("\\w+")
                                            ? " (ffmpeg takes it for " + kind.replace("_pipe", "") + ")"
                                            : "")
                                    + "; convert a picture to PNG, or a video with ffmpeg -i FILE -c:v ffv1 video.mkv");
        } else if (outcome.complaints().contains("moov atom not found")) {
            throw new InputException(file + ": is an MP4 or QuickTime video without its index, as when a copy or a"
                    + " recording is cut short; copy it again");
        } else if (outcome.status() != 0) {
            throw new InputException(notPicture + ", nor a video that ffmpeg reads: " + outcome.reason());
        } else if (!probe.found()) {
            throw new InputException(file + ": has no video: it holds only sound or data, or is cut short;"
                    + " choose a whole file with a picture in it");
        }
        try {
            Y4mHeader.checkSize((long) probe.number("width"), (long) probe.number("height"));
        } catch (InputException e) {
            throw e.in(file.toString());
        }
        return new VideoProbe(file, probe, interpolateHz);
    }

    /** Starts an ffmpeg that writes the frames as Y4M, upright and at a steady rate. */
    Ffmpeg decode() {
        // Y4M has no RGB and, in most depths, no opacity, so such planes travel one above the other as a grey picture.
        String planes = stacked() == 1
                ? ""
                : ",extractplanes=" + (isRgb() ? "r+g+b" : "y+u+v") + (hasAlpha() ? "+a[p][q][r][a];" : "[p][q][r];")
                        + (isRgb() ? "[q][r][p]" : "[p][q][r]") + (hasAlpha() ? "[a]" : "") + "vstack=" + stacked();
        return probe.decode(
                "-map 0:V:0 -vf setpts=PTS-STARTPTS," + pace() + unpacking() + planes
                        + " -strict -1 -f yuv4mpegpipe pipe:1",
                file + ": reading this video");
    }

    /** How many planes lie one above the other in what {@link #decode} gives. */
    int stacked() {
        return hasAlpha() ? 4 : isRgb() ? 3 : 1;
    }

    /** Its range. The Y4M header that ffmpeg writes cannot be trusted for that. */
    boolean fullRange() {
        String range = probe.text("color_range");
        return isRgb()
                || range.equals("pc")
                || format().startsWith("yuvj")
                || (format().matches("(gray|ya|mono).*") && !range.equals("tv"));
    }

    Colours colours() {
        String matrix = probe.text("color_space");
        return Colours.named(
                isRgb() ? "gbr" : matrix.equals("gbr") ? "" : matrix,
                probe.text("color_primaries"),
                probe.text("color_transfer"),
                (int) probe.number("width"),
                (int) probe.number("height"));
    }

    /** How often its picture changes, on average. */
    double pictureHz(double deliveredHz) {
        return interpolates() || isSteady() ? deliveredHz : probe.number("avg_frame_rate");
    }

    /** Whether it has just one frame. */
    boolean still() {
        return probe.text("nb_frames").equals("1");
    }

    /** The video's own length where the container gives it, since the sound may last longer. */
    OptionalDouble seconds() {
        double tagged = 0;
        for (String part : probe.text("tags.DURATION").split(":", -1)) {
            tagged = 60 * tagged + Ffprobe.parse(part);
        }
        return DoubleStream.of(probe.number("duration"), tagged, probe.number("format.duration"))
                .filter(seconds -> seconds > 0)
                .findFirst();
    }

    private String pace() {
        if (interpolates()) {
            // The filter drops the last two frames, so it is given two more.
            return "yadif=mode=send_field:deint=interlaced,fps="
                    + Numbers.text(probe.number("r_frame_rate") * (isInterlaced() ? 2 : 1))
                    + ",tpad=stop_mode=clone:stop=2,minterpolate=mi_mode=mci:fps=" + Numbers.text(interpolateHz);
        }
        // Rounding down shows a frame a little early and never late, so the field that starts with it sees it.
        long samplingHz = UNSTEADY_SAMPLING_HZ
                * Math.max(1, (long)
                        Math.ceil(Math.min(FASTEST_STEADY_HZ, probe.number("avg_frame_rate")) / UNSTEADY_SAMPLING_HZ));
        return "fps=" + (isSteady() || isInterlaced() ? probe.text("r_frame_rate") : samplingHz + ":round=down");
    }

    private boolean isInterlaced() {
        return probe.text("field_order").matches("[tb][tb]");
    }

    private boolean interpolates() {
        return interpolateHz > probe.number("r_frame_rate");
    }

    private boolean isSteady() {
        double hz = probe.number("r_frame_rate");
        double meanHz = probe.number("avg_frame_rate");
        return hz > 0 && hz <= FASTEST_STEADY_HZ && (meanHz == 0 || Math.abs(meanHz / hz - 1) < SAME_RATE);
    }

    private String unpacking() {
        // ffmpeg writes the deep chroma of an odd size one byte short.
        boolean odd =
                (probe.number("width") % 2 != 0 || probe.number("height") % 2 != 0) && format().matches("yuv.*le");
        if (PLAIN.matcher(format()).matches() && !odd) {
            return "";
        }
        // Formats of more than 8 bits a sample are named for their byte order.
        String depth = format().matches(".*[lb]e") ? "16le" : "";
        String range = fullRange() ? "pc" : "tv";
        return ",scale=in_range=" + range + ":out_range=" + range + ":flags=accurate_rnd+neighbor,format="
                + (isRgb() ? "gbr" : "yuv") + (hasAlpha() ? "a" : "") + (isRgb() ? "p" : "444p") + depth;
    }

    private boolean isRgb() {
        return RGB.matcher(format()).matches();
    }

    private boolean hasAlpha() {
        return ALPHA.matcher(format()).matches();
    }

    private String format() {
        return probe.text("pix_fmt");
    }
}
