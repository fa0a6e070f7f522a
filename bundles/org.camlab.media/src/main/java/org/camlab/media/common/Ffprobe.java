package org.camlab.media.common;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.camlab.io.Numbers;

/**
 * What ffprobe says of a file and one of its streams.
 *
 * @param input the arguments that make ffmpeg open the same file in the same way
 */
public record Ffprobe(List<String> input, Map<String, String> entries, Ffmpeg.Outcome outcome) {
    /** Containers that hold their own frames. Playlists and scripts, which name other files, are not among them. */
    private static final String CONTAINERS = "mov,matroska,avi,mpegts,mpeg,flv,ogg,asf,mxf,nut,dv,rm,wtv,dhav,ivf,obu,"
            + "h264,hevc,vc1,m4v,h263,mpegvideo,mjpeg,mpjpeg,yuv4mpegpipe,gif,apng,webp_pipe,webp_anim,exr_pipe,"
            + "wav,w64,mp3,aac,ac3,flac,aiff,caf,au";

    private static final String ENTRIES = "stream=index,width,height,pix_fmt,color_range,color_space,color_transfer,"
            + "color_primaries,field_order,r_frame_rate,avg_frame_rate,start_time,duration,nb_frames:stream_tags=DURATION"
            + ":format=start_time,duration,format_name";

    /**
     * Asks about a file's first video stream.
     *
     * @param options for opening it, such as {@code -f gif}
     * @param need the start of the message for when ffprobe is not installed
     */
    public static Ffprobe video(Path file, List<String> options, String need) {
        return of(file, options, "V:0", need);
    }

    /** Asks about a file's first sound stream. */
    public static Ffprobe sound(Path file) {
        return of(file, List.of(), "a:0", file + ": its sound");
    }

    private static Ffprobe of(Path file, List<String> options, String stream, String need) {
        List<String> input = Ffmpeg.words("-protocol_whitelist file -format_whitelist " + CONTAINERS);
        input.addAll(options);
        input.addAll(List.of("-i", Ffmpeg.localFile(file)));
        List<String> arguments = Ffmpeg.words("-select_streams " + stream + " -of flat -show_entries " + ENTRIES);
        arguments.addAll(input);
        Map<String, String> entries = new HashMap<>();
        try (Ffmpeg probe = Ffmpeg.start("ffprobe", arguments, need)) {
            for (String line : probe.text().lines().toList()) {
                String[] entry =
                        line.replace("streams.stream.0.", "").replace("\"", "").split("=", 2);
                entries.put(entry[0], entry[entry.length - 1]);
            }
            return new Ffprobe(List.copyOf(input), entries, probe.finish());
        }
    }

    /** Whether the file has such a stream. */
    public boolean found() {
        return outcome.status() == 0 && entries.containsKey("index");
    }

    /** Starts an ffmpeg that reads the file, with these arguments after it. */
    public Ffmpeg decode(String arguments, String need) {
        List<String> all = Ffmpeg.words("-nostdin");
        all.addAll(input);
        all.addAll(Ffmpeg.words(arguments));
        return Ffmpeg.start("ffmpeg", all, need);
    }

    public String text(String key) {
        return entries.getOrDefault(key, "");
    }

    public double number(String key) {
        return parse(text(key));
    }

    /** ffprobe writes what it does not know as N/A or 0/0, and those are 0 here. */
    public static double parse(String text) {
        return text.matches("-?\\d{1,20}(\\.\\d{1,20}|/[1-9]\\d{0,20})?") ? Numbers.real(text) : 0;
    }
}
