package org.camlab.lab.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.lab.FolderWatch;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.ChipRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenLabTest {
    private static final String TEXT =
            "# café bench\r\n[chain]\r\nsensor = 'generator'\r\nfrontend = 'hd49338' # first\r\ndsp = 'none'\r\n[scene]\r\nsource = 'pattern:flat=0.25'\r\n";

    private final ChipRegistry chips = new ChipRegistry();

    @TempDir
    Path folder;

    OpenLabTest() {
        Catalog.fromClassPath().models().forEach(chips::addModel);
    }

    private OpenLab open(Path file, String... options) {
        return new OpenLab(
                LabSource.named(
                        file.toString(),
                        chips.catalog(),
                        (setup, catalog) -> setup.with(
                                catalog,
                                Stream.of(options).map(Assignment::parse).toList())),
                chips,
                Labs.scenes(InputStream.nullInputStream()));
    }

    private static void on(OpenLab lab, Consumer<Camera> action) {
        lab.live().call(camera -> {
            action.accept(camera);
            return true;
        });
    }

    private static void set(OpenLab lab, String key, String value) {
        on(
                lab,
                camera -> lab.change(camera, own -> {
                    own.set(key, value);
                    return true;
                }));
    }

    private static String get(OpenLab lab, String key) {
        return lab.live().call(camera -> camera.get(key));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void aSaveChangesOneKeyAndKeepsTheEncoding(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + TEXT;
        Path file = Files.write(folder.resolve("a.lab.toml"), text.getBytes(charset));
        try (OpenLab lab = open(file, "seed=5")) {
            set(lab, "chain.frontend", "ad9806");
            assertThat(lab.document().modified()).isTrue();
            lab.document().save();
            assertThat(lab.document().modified()).isFalse();
        }
        assertThat(file).hasBinaryContent(text.replace("hd49338", "ad9806").getBytes(charset));
    }

    @Test
    void theRunningLabFollowsUndoRedoAndResetAndKeepsItsOptions() throws IOException {
        try (OpenLab lab = open(Files.writeString(folder.resolve("a.lab.toml"), TEXT), "seed=5")) {
            String standard = get(lab, "hd49338.registers.gain");
            set(lab, "hd49338.registers.gain", "300");
            set(lab, "hd49338.registers.gain", "400");
            on(lab, lab::undo);
            assertThat(get(lab, "hd49338.registers.gain")).isEqualTo("300");
            on(lab, lab::undo);
            assertThat(get(lab, "hd49338.registers.gain")).isEqualTo(standard);
            assertThat(lab.document().text()).isEqualTo(TEXT);
            assertThatThrownBy(() -> on(lab, lab::undo)).hasMessage("there is nothing to undo");
            on(lab, lab::redo);
            assertThat(get(lab, "hd49338.registers.gain")).isEqualTo("300");
            on(lab, camera -> lab.reset(camera, "hd49338.registers.gain"));
            assertThat(get(lab, "hd49338.registers.gain")).isEqualTo(standard);
            assertThat(get(lab, "seed")).isEqualTo("5");
            on(lab, camera -> lab.reset(camera, "seed"));
            assertThat(get(lab, "seed")).isEqualTo("1");
        }
    }

    @Test
    void aRefusedChangeLeavesTheTextAlone() throws IOException {
        try (OpenLab lab = open(Files.writeString(folder.resolve("a.lab.toml"), TEXT))) {
            assertThatThrownBy(() -> set(lab, "scene.source", "missing.png")).isInstanceOf(InputException.class);
            assertThat(lab.document().text()).isEqualTo(TEXT);
        }
    }

    @Test
    void whatAnotherProgramSavedIsNotOverwrittenAndOwnChangesComeBackWithUndo() throws Exception {
        Path file = Files.writeString(folder.resolve("a.lab.toml"), TEXT);
        BlockingQueue<String> told = new LinkedBlockingQueue<>();
        try (OpenLab lab = open(file)) {
            set(lab, "scene.lux", "7");
            Files.writeString(file, TEXT + "lux = 8\r\n");
            assertThatThrownBy(lab.document()::save).hasMessageContaining("another program has changed it");
            FolderWatch watch = lab.watch(told::add);
            try (watch) {
                Files.writeString(file, TEXT + "lux = 900\r\n");
                assertThat(told.poll(2, TimeUnit.MINUTES)).contains("undo brings your own changes back");
            }
            assertThat(get(lab, "scene.lux")).isEqualTo("900");
            on(lab, lab::undo);
            assertThat(get(lab, "scene.lux")).isEqualTo("7");
        }
    }

    @Test
    void savedInAnotherFolderItsPathsStillLeadToItsFiles() throws IOException {
        Files.write(folder.resolve("grey.pgm"), "P5 1 1 255 x".getBytes(StandardCharsets.US_ASCII));
        String text = TEXT.replace("pattern:flat=0.25", "grey.pgm");
        Path copy = Files.createDirectory(folder.resolve("sub")).resolve("b.lab.toml");
        try (OpenLab lab = open(Files.writeString(folder.resolve("a.lab.toml"), text))) {
            on(lab, camera -> lab.saveAs(camera, copy));
            assertThat(lab.document().file()).contains(copy);
        }
        assertThat(Files.readString(copy)).isEqualTo(text.replace("grey.pgm", "../grey.pgm"));
    }
}
