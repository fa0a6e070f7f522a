package org.camlab.integration.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.io.TextFile;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Statistics;
import org.camlab.pipeline.Tap;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.camlab.testing.VirtualDisplay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code camlab gui} as a user meets it: real key presses in, and the screen's pixels out. */
class WindowTest {
    /** A point well inside the Monitor's picture. */
    private static final int X = 380;

    private static final int Y = 590;
    private static final int LOOKS = 20;
    private static final String FLAT = "scene.source=pattern:flat=0.25";
    private static final String REPORT_LEAKS = "CAMLAB_OPTS=-Dorg.eclipse.swt.graphics.Resource.reportNonDisposed=true";

    @TempDir
    Path folder;

    @Test
    void aSwapAndARegisterEditReachTheMonitorsPixels() throws Exception {
        String gain = "hd49338.registers.gain=300";
        int before = grey(FLAT, gain);
        int swapped = grey(FLAT, "chain.frontend=ad9806");
        int edited = grey(FLAT, "chain.frontend=ad9806", "ad9806.registers.PGA=200");
        assertThat(List.of(before, swapped, edited)).doesNotHaveDuplicates();
        try (VirtualDisplay display = new VirtualDisplay(folder, 1440, 960)) {
            Process gui = start(display, "gui", "bench", "--ideal", "--set", FLAT, "--set", gain);
            awaitGrey(display, before);

            repeatUntilGrey(display, swapped, () -> display.press("ctrl+2", "Home"));
            repeatUntilGrey(display, edited, () -> {
                display.press("Escape", "ctrl+3", "ctrl+a");
                display.type("registers.pga.gain");
                display.press("Down", "Return");
                display.type("200");
                display.press("Return");
            });
            repeatUntilGrey(display, before, () -> display.press("ctrl+z", "ctrl+z"));
            repeatUntilGrey(display, edited, () -> display.press("ctrl+y", "ctrl+y"));
            int middle = display.grey(700, 480);
            display.press("ctrl+q");
            VirtualDisplay.await("the question about unsaved changes", () -> display.grey(700, 480) != middle);
            assertThat(gui.isAlive()).isTrue();
        }
    }

    @Test
    void aLabFileIsLoadedAgainSurvivesABadSaveAndIsSavedInPlace() throws Exception {
        String lab =
                "# Mine.\nideal = true\n[chain]\nsensor = 'generator'\nfrontend = 'hd49338'\ndsp = 'none'\n[scene]\n";
        Path file = Files.writeString(folder.resolve("my.lab.toml"), lab + "source = 'pattern:flat=0.25'\n");
        try (VirtualDisplay display = new VirtualDisplay(folder, 1440, 960)) {
            Process gui = start(display, "gui", "my.lab.toml", "--watch");
            awaitGrey(display, grey(FLAT));
            Files.writeString(file, lab + "sauce = 1\n");
            // Every view and every mode of the scope gets painted meanwhile.
            display.press("ctrl+5", "ctrl+4", "Down", "Down", "Down", "Down", "ctrl+1", "h", "plus", "h");
            awaitGrey(display, grey(FLAT));
            Files.writeString(file, lab + "source = 'pattern:flat=0.6'\n");
            awaitGrey(display, grey("scene.source=pattern:flat=0.6"));

            String swapped = Files.readString(file).replace("hd49338", "ad9806");
            repeatUntilGrey(
                    display,
                    grey("scene.source=pattern:flat=0.6", "chain.frontend=ad9806"),
                    () -> display.press("ctrl+2", "Home"));
            VirtualDisplay.await("the file to differ in the one key", () -> {
                display.press("ctrl+s");
                return TextFile.read(file, swapped.length() + 1).equals(swapped);
            });
            quit(display, gui);
        }
    }

    @Test
    void withNoDisplayItSaysSoInOneLine() {
        Needs.that(System.getProperty("os.name").equals("Linux"), "only Linux can be without a display");
        List<String> command = new ArrayList<>(List.of("env", "-u", "DISPLAY", "GDK_BACKEND=x11"));
        command.addAll(Camlab.command("gui"));
        Program gui = Program.run(folder, new byte[0], command);
        assertThat(gui.status()).isEqualTo(2);
        assertThat(gui.errors().lines()).singleElement().asString().startsWith("camlab: there is no display");
    }

    /** What the library gives for the same lab, with no window. */
    private static int grey(String... settings) {
        try (Camera camera = Labs.start(
                "bench",
                Stream.concat(Stream.of("ideal=true"), Stream.of(settings)).toArray(String[]::new))) {
            return (int) Math.round(Statistics.of(camera.grab(Tap.PICTURE)).mean());
        }
    }

    private Process start(VirtualDisplay display, String... arguments) throws IOException {
        Process gui = display.start(Camlab.command(arguments), folder.resolve("gui.log"), REPORT_LEAKS);
        display.focus("camlab");
        return gui;
    }

    private static void awaitGrey(VirtualDisplay display, int grey) {
        VirtualDisplay.await("a grey of " + grey + " on the monitor", () -> display.grey(X, Y) == grey);
    }

    /** A busy machine can take a key before the view that it is meant for is ready, so it is pressed again, as a person would. */
    private static void repeatUntilGrey(VirtualDisplay display, int grey, Runnable keys) {
        VirtualDisplay.await("a grey of " + grey + " on the monitor", () -> {
            keys.run();
            return IntStream.range(0, LOOKS).anyMatch(look -> display.grey(X, Y) == grey);
        });
    }

    private void quit(VirtualDisplay display, Process gui) throws Exception {
        VirtualDisplay.await("the window to close", () -> {
            display.press("ctrl+q");
            return !gui.isAlive();
        });
        assertThat(Files.readString(folder.resolve("gui.log")))
                .doesNotContain("camlab:", "Exception", "not properly disposed");
        assertThat(gui.exitValue()).isZero();
    }
}
