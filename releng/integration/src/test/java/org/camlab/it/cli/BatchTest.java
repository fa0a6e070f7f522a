package org.camlab.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camlab.chip.api.Frame;
import org.camlab.media.Pictures;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code camlab batch}, and the options that shape its pictures and those of {@code run}. */
class BatchTest {
    private static final String SMALL = "progressive --set custom.width=64 --set custom.height=48 ";

    @TempDir
    Path folder;

    private Program camlab(String line) {
        return Camlab.run(folder, line.split(" ", -1));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text, StandardCharsets.ISO_8859_1);
    }

    private List<String> files(String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(name))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.resolve(name).relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    private double recorded(String file, String key) throws IOException {
        Matcher value = Pattern.compile('"' + key + "\" : ([-\\d.]+)").matcher(Files.readString(folder.resolve(file)));
        assertThat(value.find()).isTrue();
        return Double.parseDouble(value.group(1));
    }

    @Test
    void eachFileIsTheSameWhateverTheOrderThreadsOrShardsAndABadOneIsOnlyReported() throws IOException {
        for (String name : List.of("a.pgm", "b.pgm", "b.pnm", "deep/c.pgm")) {
            write("in/" + name, "P2 2 2 9 1 2 3 4");
        }
        write("in/bad.png", "\u0089PNG broken");
        write("in/a.txt", "a label");
        write("in/clip.y4m", "YUV4MPEG2 W1 H1 F10:1 Cmono\nFRAME\nxFRAME\ny");
        Program whole = camlab("batch " + SMALL + "--in in -o whole --threads 1");
        assertThat(whole.errors()).contains("bad.png: ", "made 5 of 6", "1 failed");
        assertThat(whole.status()).isEqualTo(2);
        assertThat(files("whole").stream().filter(name -> !name.endsWith(".json")))
                .containsExactly(".camlab-batch", "a.png", "b.pgm.png", "b.pnm.png", "clip.y4m", "deep/c.png");
        assertThat(Files.mismatch(folder.resolve("whole/a.png"), folder.resolve("whole/deep/c.png")))
                .isNotNegative();

        camlab("batch " + SMALL + "--in in -o parts --shard 2/2 --threads 3");
        // What a kill leaves: a draft, and a picture without its record.
        write("parts/.a.png.1f.part", "half");
        write("parts/a.png", "old");
        camlab("batch " + SMALL + "--in in -o parts --shard 1/2");
        assertThat(files("parts")).isEqualTo(files("whole"));
        for (String name : files("whole")) {
            assertThat(folder.resolve("parts/" + name)).hasSameBinaryContentAs(folder.resolve("whole/" + name));
        }
        camlab("run " + SMALL + "--scene in/a.pgm -o a.png --set take=" + (long) recorded("whole/a.json", "take"))
                .succeeded();
        assertThat(folder.resolve("a.png")).hasSameBinaryContentAs(folder.resolve("whole/a.png"));

        write("in/a.pgm", "P2 2 2 9 4 3 2 1");
        Files.delete(folder.resolve("in/bad.png"));
        assertThat(camlab("batch " + SMALL + "--in in -o whole").succeeded().errors())
                .contains("made 1 of 5", "4 done before");
        assertThat(camlab("batch " + SMALL + "--in in -o whole --seed 2").errors())
                .contains("another lab");
    }

    @Test
    void aFileWhoseRecordCannotBeWrittenKeepsItsOldPicture() throws IOException {
        Needs.that(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
        write("a.pgm", "P2 2 2 9 1 2 3 4");
        camlab("batch " + SMALL + "--in a.pgm -o out").succeeded();
        write("out/a.png", "old");
        Files.delete(folder.resolve("out/a.json"));
        Files.createSymbolicLink(folder.resolve("out/a.json"), Path.of("/dev/full"));
        assertThat(camlab("batch " + SMALL + "--in a.pgm -o out").status()).isEqualTo(2);
        assertThat(folder.resolve("out/a.png")).hasContent("old");
        assertThat(files("out")).containsExactly(".camlab-batch", "a.png");
    }

    /** The formula is the manual's. */
    @Test
    void theRecordTellsWhereAPointOfTheSourceLands() throws IOException {
        write("dot.pgm", "P5 320 180 255\n" + "\40".repeat(320 * 30 + 250) + "\u00C8" + "\40".repeat(320 * 150 - 251));
        camlab(
                        "batch --ideal --in dot.pgm -o out --size 640x480 --set lens.distortion=0.1 --set cxd3152.pins.MIRROR=1 --set scene.lux=500")
                .succeeded();
        String record = "out/dot.json";
        assertThat(folder.resolve(record)).content().contains("\"mirror\" : true");
        double u = (2 * 250.5 / recorded(record, "source_width") - 1) * recorded(record, "share_x");
        double v = (2 * 30.5 / recorded(record, "source_height") - 1) * recorded(record, "share_y");
        double aspect = recorded(record, "aspect");
        double scale = recorded(record, "zoom")
                * (1 - recorded(record, "distortion") * (aspect * aspect * u * u + v * v) / (aspect * aspect + 1));
        Frame picture = Pictures.readCodes(folder.resolve("out/dot.png"));
        double[] sums = new double[3];
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int above = Math.max(0, picture.at(x, y) - 230);
                sums[0] += above * (x + 0.5);
                sums[1] += above * (y + 0.5);
                sums[2] += above;
            }
        }
        assertThat(sums[0] / sums[2]).isCloseTo(320 * (1 - u * scale), within(1.0));
        assertThat(sums[1] / sums[2]).isCloseTo(240 * (1 + v * scale), within(1.0));
    }

    /** The clip's picture begins 0.2 s into its file, and its tone 0.3 s after that. */
    @Test
    void theScenesSoundIsCarriedOverInStep() {
        Needs.tools("ffmpeg", "ffprobe");
        tool(
                "ffmpeg -v error -itsoffset 0.2 -f lavfi -i color=gray:s=32x24:d=0.6 -f lavfi -i aevalsrc=gt(t\\,0.5)*sin(3000*t)/2:d=0.7 -vsync 0 -c:v ffv1 -c:a pcm_s16le in.mkv");
        for (String name : List.of("a.mp4", "a.webm")) {
            camlab("run " + SMALL + "--scene in.mkv --size square -o " + name).succeeded();
            byte[] sound = tool("ffmpeg -v error -i " + name + " -ac 1 -ar 8000 -f s8 -")
                    .output();
            int silent = 0;
            while (Math.abs(sound[silent]) < 16) {
                silent++;
            }
            assertThat(silent / 8000.0).isCloseTo(0.3, within(0.015));
            assertThat(sound.length / 8000.0).isCloseTo(0.6, within(0.06));
        }
        camlab("run " + SMALL + "--scene in.mkv --no-audio -o b.mp4").succeeded();
        assertThat(tool("ffprobe -v error -show_entries stream=codec_type -of csv b.mp4")
                        .text())
                .doesNotContain("audio");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.mkv", "a.mp4", "a.webm", "b.mp4");
    }

    private Program tool(String line) {
        return Program.run(folder, line.split(" ", -1)).succeeded();
    }
}
