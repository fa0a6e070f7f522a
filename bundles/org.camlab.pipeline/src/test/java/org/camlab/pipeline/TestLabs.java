package org.camlab.pipeline;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Scene;
import org.camlab.io.InputException;

/** Labs with scenes that need no file: "flat=V" is one value, "ramp" runs from left to right, and "moving" drifts and dims. */
final class TestLabs {
    static final Catalog CATALOG = Catalog.fromClassPath();

    /** 1024 x 64 pixels in 70 lines of 1136 clocks at 18 MHz. Its first 4 lines are idle, and the next 2 black. */
    static final List<String> BENCH =
            List.of("chain.sensor=generator", "chain.frontend=hd49338", "scene.source=pattern:flat=0.1");

    static final List<String> CCTV = List.of(
            "chain.sensor=icx254",
            "chain.frontend=cxd3152",
            "chain.dsp=cxd3152",
            "chain.eeprom=24c01",
            "scene.source=pattern:ramp");

    static final SceneOpener SCENES = request -> scene(request.source().replace("pattern:", ""));

    private TestLabs() {}

    static Setup setup(List<String> base, String... more) {
        return Setup.EMPTY.with(
                CATALOG,
                assignments(Stream.concat(base.stream(), Stream.of(more)).toArray(String[]::new)));
    }

    static List<Assignment> assignments(String... pairs) {
        return Stream.of(pairs).map(Assignment::parse).toList();
    }

    static Camera settled(Setup setup) {
        Camera camera = Camera.powerOn(setup, CATALOG, SCENES);
        camera.settle();
        return camera;
    }

    static Camera settled(List<String> base, String... more) {
        return settled(setup(base, more));
    }

    static int[] samples(Frame frame) {
        return IntStream.range(0, frame.width() * frame.height())
                .map(i -> frame.at(i % frame.width(), i / frame.width()))
                .toArray();
    }

    /** One column of a frame, from the top. */
    static int[] column(Frame frame, int x) {
        return IntStream.range(0, frame.height()).map(y -> frame.at(x, y)).toArray();
    }

    static List<String> rules(Camera camera) {
        return camera.findings().list().stream()
                .map(finding -> finding.rule().name())
                .toList();
    }

    private static Scene scene(String name) {
        if (!name.matches("flat=.*|ramp|moving|text=.*")) {
            throw new InputException(name + ": no such scene");
        }
        return new Scene() {
            private long picture;

            @Override
            public long seek(double seconds) {
                picture = name.equals("moving") ? (long) (seconds * 30) : 0;
                return picture;
            }

            @Override
            public void draw(Raster target) {
                for (float[] row : target.rows()) {
                    for (int x = 0; x < row.length; x++) {
                        row[x] = name.startsWith("flat=")
                                ? Float.parseFloat(name.substring("flat=".length()))
                                : (float) ((x + 7 * picture) % row.length) / row.length / (1 + picture);
                    }
                }
            }
        };
    }
}
