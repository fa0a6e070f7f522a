package org.camlab.eclipse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a sigrok session of one I2C write at 50 kHz, with SDA on D0 and SCL on D1, as an analyser would name them. */
final class I2cSession {
    private static final int SCL = 2;
    private static final int SAMPLES_PER_STEP = 5;

    private I2cSession() {}

    static void write(Path file, int... bytes) throws IOException {
        List<Integer> steps = new ArrayList<>(List.of(SCL | 1, SCL | 1, SCL, 0));
        for (int value : bytes) {
            // The ninth bit is the acknowledge, which is low.
            for (int bit = Byte.SIZE; bit >= 0; bit--) {
                int sda = value << 1 >> bit & 1;
                steps.addAll(List.of(sda, SCL | sda, SCL | sda, sda));
            }
        }
        steps.addAll(List.of(0, SCL, SCL | 1, SCL | 1));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("version"));
            zip.write('2');
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write(
                    "[device 1]\ncapturefile=logic-1\ntotal probes=2\nsamplerate=1 MHz\nprobe1=D0\nprobe2=D1\nunitsize=1\n"
                            .getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("logic-1-1"));
            for (int i = 0; i < steps.size() * SAMPLES_PER_STEP; i++) {
                zip.write(steps.get(i / SAMPLES_PER_STEP));
            }
        }
    }
}
