package org.camlab.media.output;

import java.util.Optional;
import java.util.stream.Stream;
import org.camlab.io.Names;

/** The video files that ffmpeg writes, and how each is coded. */
enum Container {
    MP4("mp4", "aac"),
    MOV("mov", "aac"),
    MKV("matroska", "flac"),
    AVI("avi", "pcm_s16le"),
    WEBM("webm", "libopus -ac 2"),
    GIF("gif", "");

    private final String muxer;
    private final String soundCodec;

    Container(String muxer, String soundCodec) {
        this.muxer = muxer;
        this.soundCodec = soundCodec;
    }

    static Optional<Container> of(String extension) {
        return Stream.of(values())
                .filter(container -> Names.fold(container.name()).equals(extension))
                .findFirst();
    }

    /** ffmpeg's options for the output. */
    String options(int bits, boolean interlaced, boolean hasX264) {
        String fields = interlaced ? "setfield=tff" : "setfield=prog";
        String common = muxing() + " -field_order " + (interlaced ? "tt" : "progressive");
        if (this == GIF) {
            return muxing() + " -pix_fmt gray";
        } else if (this == MKV && bits > Byte.SIZE) {
            return common + " -c:v ffv1 -vf " + fields;
        }
        // Players expect 4:2:0 in limited range, which takes even sizes.
        String picture = common + " -color_range tv -vf " + fields
                + ",scale=in_range=pc:out_range=tv,format=yuv444p,pad=ceil(iw/2)*2:ceil(ih/2)*2,format=yuv420p";
        if (this == WEBM) {
            return picture + " -c:v libvpx-vp9 -crf 20 -b:v 0 -deadline realtime -cpu-used 6 -row-mt 1";
        } else if (this == AVI || !hasX264) {
            return picture + " -c:v mpeg4 -q:v 2" + (interlaced ? " -flags +ildct+ilme" : "");
        }
        // H.264 codes 4:2:0 as fields only if four divides the height, and it divides neither 494 nor 582.
        return picture + " -c:v libx264 -preset veryfast -crf 16";
    }

    boolean holdsSound() {
        return !soundCodec.isEmpty();
    }

    /** ffmpeg's options for a copy of the video with sound added. */
    String soundOptions() {
        return muxing() + " -c:v copy -c:a " + soundCodec;
    }

    /** Whether ffmpeg leaves the field order out. */
    boolean needsFieldBox() {
        return this == MP4 || this == MOV;
    }

    private String muxing() {
        return "-f " + muxer + " -fflags +bitexact";
    }
}
