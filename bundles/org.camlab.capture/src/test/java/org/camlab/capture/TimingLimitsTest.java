package org.camlab.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.Time;
import org.camlab.capture.internal.check.ChipPackage;
import org.camlab.chip.api.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every timing rule of every chip, at its limit and one picosecond past it. The limits are typed from the datasheets. */
class TimingLimitsTest {
    // Chip, rule, registers and pins, the two edges, the limit in ns, and the side that breaks it. The clock is 20 MHz.
    // The AD9806's 28.6 MHz is taken as whatever rounds to it, so up to 28.65.
    private static final String TABLE = """
            hd49338 sck-period CS=0 +SCK +SCK 200 <
            hd49338 cs-setup - -CS +SCK 50 <
            hd49338 cs-hold - +SCK +CS 50 <
            hd49338 sdata-setup CS=0 +SDATA +SCK 50 <
            hd49338 sdata-hold CS=0 +SCK -SDATA 50 <
            hd49338 clock-too-fast - +ADCLK +ADCLK 27.777 <
            hd49338 clock-too-fast LoPwr=1 +ADCLK +ADCLK 40 <
            hd49338 clock-too-slow - +ADCLK +ADCLK 181.819 >
            hd49338 adclk-width - +ADCLK -ADCLK 11 <
            hd49338 adclk-width - -ADCLK +ADCLK 11 <
            hd49338 adclk-duty CSEL=1 +ADCLK -ADCLK 21.25 <
            hd49338 adclk-duty CSEL=1 -ADCLK +ADCLK 28.75 >
            hd49338 output-delay - +ADCLK +D0 3 <
            hd49338 output-delay - +ADCLK -D11 24 >
            hd49338 output-delay YSEL=1 +ADCLK +D5 10 <
            hd49338 output-delay YSEL=1 +ADCLK +D0 31.5 >
            hd49338 spblk-width - -SPBLK +SPBLK 10 <
            hd49338 spblk-width SPinv=1 +SPBLK -SPBLK 15 >
            hd49338 spsig-width - -SPSIG +SPSIG 15 >
            hd49338 spsig-width SPinv=1 +SPSIG -SPSIG 10 <
            hd49338 sample-spacing - +SPBLK +SPSIG 19.125 <
            hd49338 sample-spacing SPinv=1 -SPBLK -SPSIG 22.5 >
            hd49338 adclk-inhibit - +SPBLK +ADCLK 1 >
            hd49338 adclk-inhibit SPinv=1 -SPSIG +ADCLK 9 <
            hd49338 obp-width - -OBP +OBP 100 <
            hd49338 obp-width OBPinv=1 +OBP -OBP 100 <
            hd49338 obp-edge DIFFERENTIAL=1 -OBP +ADCLK 5 <
            hd49338 obp-edge DIFFERENTIAL=1,Gray_test=4 -ADCLK -OBP 5 <
            ad9806 sck-period SL=0 +SCK +SCK 100 <
            ad9806 sdata-setup SL=0 -SDATA +SCK 10 <
            ad9806 sdata-hold SL=0 +SCK +SDATA 10 <
            ad9806 sl-setup - -SL +SCK 10 <
            ad9806 sl-hold - +SCK +SL 10 <
            ad9806 clock-too-fast - +ADCCLK +ADCCLK 47 <
            ad9806 clock-too-fast A=0,D=1 +ADCCLK +ADCCLK 34.904 <
            ad9806 clock-over-rating - +ADCCLK +ADCCLK 55.555 <
            ad9806 adcclk-width - +ADCCLK -ADCCLK 20 <
            ad9806 adcclk-width - -ADCCLK +ADCCLK 20 <
            ad9806 output-delay - +ADCCLK +D9 6 <
            ad9806 output-delay - +ADCCLK +D0 16 >
            ad9806 output-delay A=1 +ADCCLK +D0 7 <
            ad9806 sample-period - +SHP +SHP 47 <
            ad9806 sample-period C=2 -SHD -SHD 47 <
            ad9806 shp-width - -SHP +SHP 10 <
            ad9806 shd-width C=2 +SHD -SHD 10 <
            ad9806 sample-spacing - +SHP +SHD 20 <
            ad9806 adcclk-inhibit - +SHP +ADCCLK 10 <
            ad9806 adcclk-inhibit-margin - +SHP +ADCCLK 15 <
            cxd3152 tsu1 - -CSYNC_IN -2MCKI 10 <
            cxd3152 thd1 - -2MCKI -CSYNC_IN 10 <
            cxd3152 tdly1 - -2MCKI +MCKO 20 >
            cxd3152 tsu2 MCKPHS=1 -CSYNC_IN +2MCKI 10 <
            cxd3152 thd2 MCKPHS=1 +2MCKI -CSYNC_IN 10 <
            cxd3152 tdly2 MCKPHS=1 +2MCKI -MCKO 20 >
            cxd3152 thd3 - -MCKO +CHARA 20 <
            cxd3152 tpor - +VDD4 +REGRES 1000 <
            cxd3152 trst - -REGRES +REGRES 1000 <
            cxd3152 fscl - +SCL +SCL 2000 <
            cxd3152 thigh - +SCL -SCL 700 <
            cxd3152 tlow - -SCL +SCL 700 <
            cxd3152 tsu4 - -SDA +SCL 30 <
            cxd3152 tdly7 - -2MCKI +SHD 30 >
            """;

    @TempDir
    Path folder;

    static Stream<String> limits() {
        return Stream.concat(
                TABLE.lines(),
                IntStream.range(0, 8).mapToObj(bit -> "cxd3152 tdly3-y" + bit + " - -MCKO +Y" + bit + " 15 >"));
    }

    @ParameterizedTest
    @MethodSource("limits")
    void theLimitPassesAndOnePicosecondMoreDoesNot(String row) throws IOException {
        String[] cells = row.split(" ", -1);
        String rule = cells[0] + "." + cells[1];
        long picos = Time.ofNanos(Double.parseDouble(cells[5]));
        Checked inside = check(cells, picos);
        assertThat(inside.report().checked()).contains(rule);
        assertThat(seen(inside, rule)).isEmpty();
        long past = picos + (cells[6].equals("<") ? -1 : 1);
        assertThat(seen(check(cells, past), rule)).singleElement().asString().startsWith(Time.text(past) + " from");
    }

    /** A limit of 0 has no outside of its own: an edge that comes too late is one that comes too soon after. */
    @Test
    void aLimitOfZeroIsBrokenAsItsCounterpart() throws IOException {
        assertThat(check("cxd3152 tsu3 - +CHARA -MCKO".split(" ", -1), 1).rules())
                .doesNotContain("cxd3152.tsu3", "cxd3152.thd3");
        assertThat(check("cxd3152 tsu3 - -MCKO +CHARA".split(" ", -1), 1).rules())
                .contains("cxd3152.thd3");
        Path held = Files.writeString(
                folder.resolve("a.vcd"),
                Script.i2c().bus("S 3E 1 1 0").after(2000, "01").vcd());
        Path early = Files.writeString(
                folder.resolve("b.vcd"),
                Script.i2c().bus("S 3E 1 1 0").after(1999, "11").after(1, "01").vcd());
        assertThat(Checked.of(held, "cxd3152", "").rules()).doesNotContain("cxd3152.thd4", "i2c.byte-cut-off");
        assertThat(Checked.of(early, "cxd3152", "").rules()).contains("i2c.byte-cut-off");
    }

    @Test
    void noRuleIsLeftOut() {
        List<String> tested = limits().map(row -> row.replaceFirst(" ", ".").split(" ", -1)[0])
                .toList();
        assertThat(Checked.MODELS.stream()
                        .flatMap(model -> model.description().timing().stream())
                        .map(rule -> rule.rule().name())
                        .filter(name -> !tested.contains(name)))
                .containsExactlyInAnyOrder("cxd3152.tsu3", "cxd3152.thd4");
    }

    /** The model reports the clock under the same names, so only the findings about edges count. */
    private static List<String> seen(Checked checked, String rule) {
        return checked.report().findings().stream()
                .filter(finding ->
                        finding.rule().name().equals(rule) && finding.seen().contains(" from "))
                .map(Finding::seen)
                .toList();
    }

    private Checked check(String[] cells, long picos) throws IOException {
        ChipPackage chip = ChipPackage.of(Checked.chip(cells[0]), Settings.DEFAULTS);
        RegisterFile registers = new RegisterFile(chip.main().description().registers());
        Map<String, Character> first = new LinkedHashMap<>();
        chip.serialPins().forEach(pin -> first.put(pin, '1'));
        List<RegisterWrite> earlier = new ArrayList<>();
        for (String given : cells[2].equals("-") ? new String[0] : cells[2].split(",", -1)) {
            String[] pair = given.split("=", -1);
            if (chip.wires().mask(pair[0]) != 0) {
                first.put(pair[0], pair[1].charAt(0));
            } else {
                RegisterWrite write =
                        registers.map().find(pair[0]).orElseThrow().write(registers, Integer.parseInt(pair[1]));
                registers.write(write.address(), write.value());
                earlier.add(write);
            }
        }
        first.put(cells[4].substring(1), level(cells[4], false));
        first.put(cells[3].substring(1), level(cells[3], false));
        StringBuilder text = new StringBuilder("$timescale 1ps $end\n");
        first.keySet().forEach(pin -> text.append("$var wire 1 " + pin + " " + pin + " $end\n"));
        text.append("$enddefinitions $end\n#0\n");
        first.forEach((pin, level) -> text.append(level + pin + "\n"));
        String map = cells[4].substring(1) + "=" + cells[4].substring(1);
        long start = Time.MILLISECOND;
        text.append("#" + start + " " + level(cells[3], true) + cells[3].substring(1) + "\n");
        if (cells[3].equals(cells[4])) {
            text.append("#" + (start + picos / 2) + " " + level(cells[3], false) + cells[3].substring(1) + "\n");
        }
        text.append("#" + (start + picos) + " " + level(cells[4], true) + cells[4].substring(1) + "\n");
        return Checked.of(
                Files.writeString(folder.resolve("edges.vcd"), text),
                cells[0],
                new CheckOptions(map, Settings.DEFAULTS, Map.of(), earlier, 20e6, OptionalInt.empty(), false));
    }

    private static char level(String edge, boolean after) {
        return edge.startsWith("+") == after ? '1' : '0';
    }
}
