package org.camlab.media.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.camlab.io.FileKind;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.media.common.Ffmpeg;
import org.camlab.media.common.Ffprobe;

/**
 * The sound of a scene's file.
 *
 * @param fromSeconds the time in that file at which the output begins
 */
record Soundtrack(Ffprobe sound, double fromSeconds) {
    /** That of a video, for an output that begins so long after its first frame. Other files have none. */
    static Optional<Soundtrack> of(Path file, double afterSeconds) {
        if (!Files.isRegularFile(file)
                || FileKind.of(file).filter(kind -> kind != FileKind.VIDEO).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(Ffprobe.sound(file)).filter(Ffprobe::found).map(sound -> {
            // A scene's time counts from its first frame, and ffmpeg's from whichever stream starts first.
            Ffprobe video = Ffprobe.video(file, List.of(), file + ": its sound");
            return new Soundtrack(
                    sound, afterSeconds + Math.max(0, video.number("start_time") - video.number("format.start_time")));
        });
    }

    /** Adds it to a finished video, cut or filled with silence to that video's length. */
    void addTo(Path video, Path scratch, Container container, double seconds, Path name) throws IOException {
        List<String> arguments = Ffmpeg.words("-nostdin -y -i");
        arguments.add(Ffmpeg.localFile(video));
        arguments.addAll(sound.input());
        arguments.addAll(Ffmpeg.words("-map 0:v -map 1:a:0 -af aresample=async=1:first_pts=0,atrim=start="
                + Numbers.fixed(fromSeconds, 6) + ",asetpts=PTS-STARTPTS,apad=whole_dur=" + Numbers.fixed(seconds, 6)
                + ",atrim=end=" + Numbers.fixed(seconds, 6) + " " + container.soundOptions()));
        arguments.add(Ffmpeg.localFile(scratch));
        try (Ffmpeg mixer = Ffmpeg.start("ffmpeg", arguments, name + ": its sound")) {
            Ffmpeg.Outcome outcome = mixer.finish();
            // A damaged packet of sound is only a complaint, and so in some versions is a full disk.
            if (outcome.status() != 0
                    || Files.size(scratch) < Files.size(video)
                    || outcome.complaints().contains("No space left")) {
                throw new InputException(name + ": ffmpeg could not add the scene's sound: " + outcome.reason()
                        + "; leave it out with --no-audio");
            }
        }
        Files.move(scratch, video, StandardCopyOption.REPLACE_EXISTING);
    }
}
