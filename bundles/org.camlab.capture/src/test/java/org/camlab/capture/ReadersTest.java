package org.camlab.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.camlab.chip.api.Settings;
import org.camlab.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReadersTest {
    private static final Script WORD = Script.threeWire().word(0x0800, 16);
    private static final String METADATA =
            "[device 1]\ncapturefile=logic-1\nsamplerate = 10 MHz\nprobe1=CS#\nprobe2=SCK\nprobe3=SDATA\nunitsize=1\n";
    private static final String SPI =
            "name,type,start_time,duration,\"mosi\",\"miso\"\n\"S\",\"enable\",1,0,,\n\"S\",\"result\",2,0,0x00,0\n\"S\",\"result\",3,0,0x08,0\n\"S\",\"disable\",4,0,,\n";
    private static final String I2C =
            "name,type,start_time,duration,ack,address,read,data\nI,start,1,0,,,,\nI,address,2,0,true,0x1F,false,\nI,data,3,0,true,,,0x1A\nI,data,4,0,true,,,0x09\nI,stop,5,0,,,,\n";
    private static final String LOGIC1 =
            "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n1.0,0,0x3E,0x1A,Write,ACK\n1.1,0,0x3E,0x09,Write,ACK\n";

    @TempDir
    Path folder;

    static Stream<byte[]> waysToSaveOneWord() throws IOException {
        String vcd = WORD.vcd();
        String csv = WORD.csv();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes(vcd));
        }
        byte[] samples = WORD.samples();
        Map<String, byte[]> chunks = new HashMap<>(Map.of("metadata", bytes(METADATA)));
        IntStream.range(0, 12)
                .forEach(i -> chunks.put(
                        "logic-1-" + (i + 1),
                        Arrays.copyOfRange(samples, i * samples.length / 12, (i + 1) * samples.length / 12)));
        return Stream.concat(
                Stream.of(
                                vcd.replace("\n", "\r\n"),
                                vcd.replace("\n", "\r"),
                                "\uFEFF" + vcd.replace("\n", " "),
                                "META samplerate: 1\n" + vcd,
                                vcd.replace("#0\n", "#-5\n"),
                                vcd.replace("#0\n", "$dumpvars x! z\" $end $comment #9 $end\n"),
                                vcd.replaceAll("(?m)^#(\\d+)", "#$1000000").replace("1ns", "1 fs"),
                                vcd.replaceAll("(?m)^([01])(.)$", "b$1 $2").replace("SCK", "\\sck"),
                                vcd.replaceAll("(?m)^1", "H").replaceAll("(?m)^0", "L"),
                                csv,
                                "sep=;\r\nMy capture;;\r\n\r\n"
                                        + csv.replace(',', ';').replace('.', ',') + ";;;\n",
                                csv.replace(",", ", ").replace("Time [s]", "Time[s]"),
                                csv.replaceAll("[^,\n]+", "\"$0\""),
                                csv.replaceAll("(?m)^0\\.", "2022-06-24T18:51:08.")
                                        .replaceAll("(\\.\\d+),", "$1+00:00,"),
                                csv.replace("0.000000000", "-1E-03"),
                                csv.replace("\n", ",3.3\n"),
                                SPI,
                                SPI.replace("0x00", "\"\\0\"").replace("0x08", "\"\\x08\""),
                                SPI.replace("\"S\",\"result\",2,0,0x00,0\n", "").replace("0x08", "0x0800"),
                                "Time [s],Packet ID,MOSI,MISO\n1,0,0x00,0x00\n2,0,'8',0x00\n")
                        .map(ReadersTest::bytes),
                Stream.of(
                        vcd.getBytes(StandardCharsets.UTF_16),
                        csv.getBytes(StandardCharsets.UTF_16LE),
                        packed.toByteArray(),
                        zip(chunks),
                        zip(Map.of("version", bytes("1\n"), "metadata", bytes(METADATA), "logic-1", samples))));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("waysToSaveOneWord")
    void everyWayOfSavingGivesTheSameWord(byte[] contents) throws IOException {
        Checked checked = Checked.of(write(contents), "hd49338", "");
        assertThat(checked.traffic()).containsExactly("0x0800 (16 bits)");
        assertThat(checked.errors()).isEmpty();
    }

    @Test
    void tablesGiveTransfersAndSayThatTheyHaveNoTiming() throws IOException {
        for (String table : List.of(I2C, LOGIC1, LOGIC1.replace("0x3E", "0x1F"))) {
            Checked checked = Checked.of(write(bytes(table)), "cxd3152", "");
            assertThat(checked.traffic()).containsExactly("write 0x1F 0x1A 0x09");
            assertThat(checked.rules()).contains("capture.no-timing");
        }
        CheckOptions msb = new CheckOptions("", Settings.DEFAULTS, Map.of(), List.of(), 0, OptionalInt.empty(), true);
        assertThat(Checked.of(write(bytes(SPI)), "hd49338", msb).traffic()).containsExactly("0x1000 (16 bits)");
    }

    @Test
    void theSamplePeriodComesFromTheFile() throws IOException {
        assertThat(Capture.open(write(bytes(WORD.vcd()))).samplePicos()).isZero();
        assertThat(Capture.open(write(bytes(WORD.csv()))).samplePicos()).isEqualTo(100_000);
        assertThat(Capture.open(write(bytes("Time [s],A\n0,0\n0.000000042,1\n0.000000083,0\n0.000000208,1\n1,1\n")))
                        .samplePicos())
                .isEqualTo(41_667);
    }

    @Test
    void namesAreReadAsTheirFormatsWriteThem() throws IOException {
        byte[] metadata = bytes(METADATA.replace("CS#", "\\sa\\\\sel"));
        Capture session = Capture.open(write(zip(Map.of("metadata", metadata, "logic-1", new byte[1]))));
        assertThat(session.channels().get(0).name()).isEqualTo(" a\\sel");
        Capture dump = Capture.open(write(bytes("$var reg 4 ! bus [ 2 : 5 ] $end $enddefinitions $end")));
        assertThat(dump.channels()).containsExactly(new Channel("", "bus", 2, 5, 0));
    }

    static Stream<Map.Entry<String, byte[]>> faults() throws IOException {
        String head = "$var wire 1 ! SCL $end\n$var wire 1 \" SDA $end\n$enddefinitions $end\n";
        byte[] huge = zip(Map.of(
                "metadata",
                bytes(METADATA),
                "logic-1-1",
                new byte[1],
                "logic-1-2",
                new byte[1],
                "logic-1-3",
                new byte[1],
                "logic-1-4",
                new byte[1],
                "logic-1-5",
                new byte[1]));
        String latin =
                new String(huge, StandardCharsets.ISO_8859_1).replaceAll("(?s)(PK\1\2.{20})\1\0\0\0", "$1\0\0\0\u00F0");
        return Stream.concat(
                Stream.of(
                                Map.entry(":6: time runs backwards", head + "#5\n1!\n#4\n"),
                                Map.entry(":3: time runs backwards", "Time [s],SCL,SDA\n2,0,0\n1,0,0\n"),
                                Map.entry(":5: no $var declares", head + "#5\n1?\n"),
                                Map.entry("cut short", head + "b01"),
                                Map.entry("cut short", "$var wire 1 ! SCL $end\n"),
                                Map.entry("13 days", head + "#99999999999999999999\n"),
                                Map.entry("limit of 1048576 bytes", head + "b" + "0".repeat(3 << 20)),
                                Map.entry("limit of 256", "$scope module a $end\n".repeat(300)),
                                Map.entry("limit of 250000 channels", "$var wire 1 ! a $end\n".repeat(250_001)),
                                Map.entry(
                                        "limit of 33554432 characters",
                                        "$scope module " + "a".repeat(8000) + " $end\n"
                                                + "$scope module a $end $upscope $end\n".repeat(5000)),
                                Map.entry("limit of 65536 characters", "Time [s],SCL,SDA\n" + "0".repeat(70_000)),
                                Map.entry(
                                        "limit of 100 analysers",
                                        IntStream.range(0, 101)
                                                .mapToObj(i -> i + ",start,1\n")
                                                .collect(Collectors.joining("", "name,type,start_time\n", ""))),
                                Map.entry("not 0 or 1", "Time [s],SCL,SDA\n0,1,1\n1,1,3.3\n"),
                                Map.entry("is not a time", "Time [s],SCL,SDA\n0,1,1\n#N/A,1,0\n"),
                                Map.entry("no samples", "Time [s],SCL,SDA\n"),
                                Map.entry("is neither VCD", "hello\n"),
                                Map.entry("no I2C transfers", SPI),
                                Map.entry("is empty", ""))
                        .map(entry -> Map.entry(entry.getKey(), bytes(entry.getValue()))),
                Stream.of(
                        Map.entry("limit of 16 GiB", latin.getBytes(StandardCharsets.ISO_8859_1)),
                        Map.entry(
                                "samples are missing",
                                zip(Map.of(
                                        "metadata",
                                        bytes(METADATA),
                                        "logic-1-1",
                                        new byte[1],
                                        "logic-1-3",
                                        new byte[1]))),
                        Map.entry("version '3'", zip(Map.of("version", bytes("3"), "metadata", bytes(METADATA)))),
                        Map.entry("is a Logic 2 capture", zip(Map.of("meta.json", new byte[1])))));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("faults")
    void aFaultNamesItsPlaceOrItsLimit(Map.Entry<String, byte[]> fault) throws IOException {
        Path file = write(fault.getValue());
        assertThatThrownBy(() -> Checked.of(file, "24c01", ""))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(fault.getKey());
    }

    @Test
    void aGarbledFileIsReadOrRefusedAndASessionIsNeverMisread() throws IOException {
        Random random = new Random(7);
        byte[] session = zip(Map.of("metadata", bytes(METADATA), "logic-1-1", WORD.samples()));
        byte[] marks = bytes("01#$ \n,\"-.xb:e\\\0");
        int refused = 0;
        for (byte[] clean : List.of(
                bytes(WORD.vcd()),
                bytes(WORD.csv()),
                bytes(SPI),
                session,
                bytes(I2C),
                bytes(LOGIC1),
                bytes(Script.i2c().bus("S 3E 1A 09 P").vcd()))) {
            String chip = new String(clean, StandardCharsets.ISO_8859_1).matches("(?s).*(ddress|SCL).*")
                    ? "cxd3152"
                    : "hd49338";
            for (int i = 0; i < 250; i++) {
                byte[] garbled = Arrays.copyOf(clean, i % 5 == 0 ? 1 + random.nextInt(clean.length) : clean.length);
                for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
                    garbled[random.nextInt(garbled.length)] =
                            random.nextBoolean() ? marks[random.nextInt(marks.length)] : (byte) random.nextInt();
                }
                try {
                    List<String> traffic = Checked.of(write(garbled), chip, "").traffic();
                    if (Arrays.equals(clean, session)) {
                        assertThat(traffic).containsExactly("0x0800 (16 bits)");
                    }
                } catch (InputException e) {
                    assertThat(e).hasMessageStartingWith(folder.toString());
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(500);
    }

    private Path write(byte[] contents) throws IOException {
        return Files.write(folder.resolve("capture.dat"), contents);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(java.time.LocalDateTime.of(2020, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
