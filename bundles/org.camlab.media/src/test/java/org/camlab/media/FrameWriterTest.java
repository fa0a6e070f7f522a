package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.camlab.chip.api.Frame;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameWriterTest {
    @TempDir
    Path folder;

    private FrameWriter open(String name) {
        return FrameWriter.open(folder.resolve(name).toString(), Media.EIA, OutputStream.nullOutputStream());
    }

    @ParameterizedTest
    @CsvSource({"a.png,8", "a.PNG,12", "a.tif,8", "a.tiff,16", "a.fits,8", "a.fits,10", "a.pgm,8", "a.pgm,16"})
    void imageMagickReadsTheCodesUnscaled(String name, int bits) {
        Frame frame = Media.noise(301, 257, bits, 1);
        Media.save(folder.resolve(name), frame);
        int depth = bits == 8 ? 8 : 16;
        ByteBuffer read =
                ByteBuffer.wrap(Media.tool(folder, "convert " + name + " -depth " + depth + " -endian MSB gray:-")
                        .output());
        assertThat(IntStream.range(0, 301 * 257)
                        .map(i -> depth == 8 ? read.get(i) & 0xFF : read.getChar(2 * i))
                        .toArray())
                .isEqualTo(Media.codes(frame));
    }

    @Property(seed = "2", tries = 30)
    void codesComeBack(@ForAll @IntRange(min = 1, max = 40) int width, @ForAll @IntRange(min = 1, max = 16) int bits)
            throws IOException {
        Frame frame = Media.noise(width, 3, bits, width);
        for (String extension : List.of(".png", ".pgm", ".tif", ".fits")) {
            Path file = Media.save(Files.createTempFile("codes", extension), frame);
            Frame read = Pictures.readCodes(file);
            Files.delete(file);
            assertThat(Media.codes(read)).isEqualTo(Media.codes(frame));
        }
    }

    @Test
    void picturesRecordTheirDepthAndPixelShape() throws IOException {
        Frame frame = Media.noise(2, 1, 10, 1);
        assertThat(Files.readAllBytes(Media.save(folder.resolve("a.pgm"), frame)))
                .startsWith(Media.bytes("P5\n2 1\n1023\n"));
        Media.save(folder.resolve("a.png"), frame);
        Media.save(folder.resolve("a.tif"), frame);
        assertThat(Media.tool(folder, "identify -format %x,%y; a.png a.tif").text())
                .isEqualTo("288,247;288,247;");
    }

    @Test
    void y4mOnStandardOutputIsExactAndUncopied() {
        List<byte[]> arrays = new ArrayList<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                arrays.add(bytes);
                super.write(bytes, offset, length);
            }
        };
        byte[] samples = Media.bytes("ab");
        try (FrameWriter writer = FrameWriter.open("-", Media.EIA, out)) {
            writer.write(new Frame.Bytes(2, 1, samples));
            writer.commit();
        }
        assertThat(out.toString(StandardCharsets.US_ASCII))
                .isEqualTo("YUV4MPEG2 W2 H1 F30000:1001 It A247:288 Cmono XCOLORRANGE=FULL\nFRAME\nab");
        assertThat(arrays).hasSize(3).last().isSameAs(samples);
    }

    @Test
    void aChangeOfDepthKeepsFullScaleAndAChangeOfSizeIsRefused() throws IOException {
        Frame ten = new Frame.Words(1, 1, 10, new short[] {0x201});
        Frame twelve = new Frame.Words(1, 1, 12, new short[] {0xFFF});
        assertThat(Files.readAllBytes(Media.save(folder.resolve("a.y4m"), ten, twelve)))
                .endsWith(Media.bytes("Cmono10 XCOLORRANGE=FULL\nFRAME\n\1\2FRAME\n\u00FF\3"));
        Media.assertRefused(() -> Media.save(folder.resolve("b.y4m"), ten, Media.flat(2, 1, 0)), "from 1 x 1 to 2 x 1");
    }

    @Test
    void aSequenceCountsFromOne() throws IOException {
        Media.save(folder.resolve("f%04d.pgm"), Media.flat(1, 1, 7), Media.flat(1, 1, 9));
        Media.save(folder.resolve("50%dark%20day.png"), Media.flat(1, 1, 7));
        assertThat(Media.names(folder)).containsExactly("50%dark%20day.png", "f0001.pgm", "f0002.pgm");
        assertThat(Files.readAllBytes(folder.resolve("f0002.pgm"))).endsWith(9);
    }

    @ParameterizedTest
    @CsvSource({"1.png,false", "1.y4m,true", "%d.png,true", "1.mp4,true"})
    void withoutACommitOrAFrameNothingChanges(String name, boolean many) throws IOException {
        if (name.endsWith("mp4")) {
            Needs.tools("ffmpeg");
        }
        Path old = Files.writeString(folder.resolve(name.replace("%d", "1")), "old");
        try (FrameWriter writer = open(name)) {
            assertThat(writer.holdsMany()).isEqualTo(many);
            writer.write(Media.flat(16, 16, 1));
        }
        Media.save(folder.resolve(name));
        assertThat(old).hasContent("old");
        assertThat(Media.names(folder)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "a.bmp,use .png",
        "a,use .png",
        "no/a.png,folder does not exist",
        "no/%04d.png,folder does not exist",
        "%04d.mp4,holds pictures"
    })
    void aBadTargetFailsAtOnce(String name, String message) {
        Media.assertRefused(() -> open(name), message);
    }

    @Test
    void aFullDiskIsAnErrorAndAClosedPipeIsNot() throws IOException {
        java.nio.channels.Pipe pipe = java.nio.channels.Pipe.open();
        pipe.source().close();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            assertThatThrownBy(() -> FrameWriter.open("-", Media.EIA, closed).write(Media.flat(1, 1, 0)))
                    .isInstanceOf(ClosedPipeException.class);
        }
        // A full disk in another language, and a quota, are no closed pipes either.
        for (String reason : List.of("No space left on device", "Kein Platz auf dem Laufwerk", "Disk quota exceeded")) {
            OutputStream full = new OutputStream() {
                @Override
                public void write(int value) throws IOException {
                    throw new IOException(reason);
                }
            };
            Media.assertRefused(() -> FrameWriter.open("-", Media.EIA, full).write(Media.flat(1, 1, 0)), reason);
        }
    }
}
