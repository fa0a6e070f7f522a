package org.camlab.pipeline.internal.config;

import java.util.ArrayList;
import java.util.List;
import org.camlab.board.api.OpticsModel;
import org.camlab.board.api.StageModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Setting;

/** The keys of a lab that belong to the board and not to a chip or a stage. */
public final class BoardKeys {
    /** The name that leaves a socket empty. */
    public static final String NONE = "none";

    public static final String PIN_LEVEL = "pin";
    public static final String TIMELINE = "timeline";

    /** The table of the keys that stand before any table. */
    public static final String ROOT = "";

    public static final String CHAIN = "chain";
    public static final String SCENE = "scene";
    public static final String SHUTTER = "shutter";
    public static final String TIMING = "timing";
    public static final String CHARACTER = "character";
    public static final String MEMORY = "eeprom";
    public static final String REPLAY = "replay";

    /** Each key adds itself as it is declared, which gives the order of the manual. */
    private static final List<BoardKey<?>> ALL = new ArrayList<>();

    public static final BoardKey<String> SEED =
            key(ROOT, Setting.text("seed", "1", "Whole number from which all noise and fixed patterns are drawn"));
    public static final BoardKey<Integer> TAKE = key(
            ROOT,
            Setting.whole(
                    "take",
                    0,
                    0,
                    Integer.MAX_VALUE,
                    "Other temporal noise from the same camera; 0 gives the seed's own"));
    public static final BoardKey<Boolean> IDEAL = key(
            ROOT,
            Setting.flag(
                    "ideal",
                    false,
                    "Whether flaws default to none: noise, patterns, defects, offsets and converter errors"));

    public static final BoardKey<String> SENSOR = key(CHAIN, Setting.text("sensor", "", "The sensor or signal source"));
    public static final BoardKey<String> FRONTEND = key(CHAIN, Setting.text("frontend", "", "The analog front end"));
    public static final BoardKey<String> DSP = key(
            CHAIN,
            Setting.text(
                    "dsp", NONE, "The signal processor, or none. A lab file that leaves it out gets that of cctv-eia"));
    public static final BoardKey<String> EEPROM = key(
            CHAIN,
            Setting.text(
                    "eeprom",
                    NONE,
                    "The memory on the DSP's I2C bus, or none. A lab file that leaves it out gets that of cctv-eia"));
    public static final BoardKey<Boolean> GAIN_LINK = key(
            CHAIN,
            Setting.flag(
                    "gain_link",
                    true,
                    "Whether the DSP sets the front end's gain. Writing that gain suspends the link until this is set again"));
    public static final BoardKey<String> GAIN_RANGE = key(
            CHAIN,
            Setting.choice("gain_range", List.of("dsp", "frontend"), "Whose highest analog gain the loop may use"));
    public static final BoardKey<Boolean> POWER_ON =
            key(CHAIN, Setting.flag("power_on", true, "Whether the lab plays the front end's power-on sequence"));
    public static final BoardKey<Boolean> FROM_POWER_ON = key(
            CHAIN,
            Setting.flag(
                    "from_power_on",
                    false,
                    "With true, the run begins as the supply comes up: the lab sends the chips nothing and does not settle, so that a driver can boot them"));

    public static final BoardKey<String> SOURCE = key(
            SCENE,
            new Setting.File("source", "pattern:chart", "A picture, a video, a numbered sequence, - or a pattern"));
    public static final BoardKey<Double> LUX = key(SCENE, Setting.real("lux", 100, 0, 1e7, "Light on the scene"));
    public static final BoardKey<String> FIT = key(
            SCENE,
            Setting.choice("fit", List.of("crop", "pad", "stretch"), "What to do with a picture of another shape"));
    public static final BoardKey<Double> SEQUENCE_FPS = key(
            SCENE,
            Setting.real(
                    "sequence_fps",
                    30_000.0 / 1001,
                    0.001,
                    10_000,
                    "Frame rate of a numbered sequence, or of raw MJPEG"));
    public static final BoardKey<Double> INTERPOLATE_FPS = key(
            SCENE,
            Setting.real(
                    "interpolate_fps",
                    0,
                    0,
                    2000,
                    "Frame rate to which ffmpeg interpolates a video's motion, so that an open shutter blurs it; 0 for none"));
    public static final BoardKey<Double> HIGHLIGHTS = key(
            SCENE,
            Setting.real("highlights", 1, 1, 1e7, "How many times white a clipped light of an ordinary picture is"));
    public static final BoardKey<Double> FLICKER =
            key(SCENE, Setting.real("flicker", 0, 0, 1, "Depth of the light's ripple at twice the mains frequency"));
    public static final BoardKey<Double> MAINS = key(SCENE, Setting.real("mains_hz", 60, 1, 1000, "Mains frequency"));
    public static final BoardKey<Double> TEMPERATURE =
            key(SCENE, Setting.real("temperature_c", 25, -100, 150, "The sensor's temperature"));

    public static final BoardKey<String> SPEED = key(
            SHUTTER,
            Setting.text("speed", ShutterSpeed.AUTO, "auto, open, or a fixed time in seconds such as \"1/250\""));
    public static final BoardKey<Double> SHORTEST =
            key(SHUTTER, Setting.real("shortest_s", 1e-5, 1e-7, 1e-2, "Shortest automatic time"));
    public static final BoardKey<Double> RESPONSE =
            key(SHUTTER, Setting.real("response", 0.25, 0.01, 1, "Share of the log error removed in each field"));
    public static final BoardKey<Double> DEAD_BAND =
            key(SHUTTER, Setting.real("dead_band", 0.01, 0.0001, 0.5, "Relative error that is left alone"));
    public static final BoardKey<Double> TARGET = key(
            SHUTTER,
            Setting.real("target_v", 0.188, 0.001, 10, "Mean sensor output to hold when there is no DSP to ask"));

    public static final BoardKey<String> LEVEL = key(
            TIMING,
            Setting.choice(
                    "level",
                    List.of("line", PIN_LEVEL),
                    "With pin, the chips exchange real edges and every timing rule is checked. The codes are the same"));
    public static final BoardKey<String> SYNC = key(
            TIMING,
            Setting.choice(
                    "sync",
                    List.of("internal", "line-lock", "v-reset", "none"),
                    "What paces the fields: the crystal, the mains, or an outside vertical pulse. With none, no sync reaches the DSP"));
    public static final BoardKey<Double> V_RESET =
            key(TIMING, Setting.real("v_reset_hz", 60, 1, 1000, "Rate of the outside vertical pulse"));
    public static final BoardKey<Double> PHASE =
            key(TIMING, Setting.real("phase_deg", 0, -360, 360, "Phase of the mains at the first field"));
    public static final BoardKey<Double> BLACK_SHIFT =
            key(TIMING, shift("black_shift_ns", "Moves the black sampling pulse later"));
    public static final BoardKey<Double> BLACK_WIDEN =
            key(TIMING, shift("black_widen_ns", "Moves its leading edge earlier"));
    public static final BoardKey<Double> SIGNAL_SHIFT =
            key(TIMING, shift("signal_shift_ns", "Moves the signal sampling pulse later"));
    public static final BoardKey<Double> SIGNAL_WIDEN =
            key(TIMING, shift("signal_widen_ns", "Moves its leading edge earlier"));
    public static final BoardKey<Double> CLOCK_SHIFT =
            key(TIMING, shift("clock_shift_ns", "Moves the converter's clock later"));
    public static final BoardKey<Double> CLOCK_WIDEN =
            key(TIMING, shift("clock_widen_ns", "Moves its falling edge earlier"));
    public static final BoardKey<Integer> CLAMP_START = key(
            TIMING,
            Setting.whole(
                    "clamp_start",
                    2,
                    -10_000,
                    10_000,
                    "Clocks from the first rear black pixel to the black clamp pulse"));
    public static final BoardKey<Integer> CLAMP_CLOCKS =
            key(TIMING, Setting.whole("clamp_clocks", 20, 0, 10_000, "Width of that pulse; 0 for none"));
    public static final BoardKey<Integer> INPUT_CLAMP_START = key(
            TIMING,
            Setting.whole(
                    "input_clamp_start", 0, 0, 10_000, "Clocks from the first dummy pixel to the input clamp pulse"));
    public static final BoardKey<Integer> INPUT_CLAMP_CLOCKS =
            key(TIMING, Setting.whole("input_clamp_clocks", 16, 0, 10_000, "Width of that pulse; 0 for none"));
    public static final BoardKey<Integer> BLANKING_START = key(
            TIMING,
            Setting.whole(
                    "blanking_start",
                    0,
                    -10_000,
                    10_000,
                    "Clocks from the end of a line's pixels to the blanking pulse"));
    public static final BoardKey<Integer> BLANKING_END = key(
            TIMING,
            Setting.whole("blanking_end", 0, 0, 10_000, "Clocks from the first dummy pixel to the end of that pulse"));
    public static final BoardKey<Boolean> INVERT_SAMPLING =
            key(TIMING, Setting.flag("invert_sampling", false, "Makes both sampling pulses active high"));
    public static final BoardKey<Boolean> INVERT_CLAMP =
            key(TIMING, Setting.flag("invert_clamp", false, "Makes both clamp pulses active high"));
    public static final BoardKey<Boolean> INVERT_BLANKING =
            key(TIMING, Setting.flag("invert_blanking", false, "Makes the blanking pulse active high"));
    public static final BoardKey<Boolean> GENERATOR = key(
            TIMING,
            Setting.flag(
                    "generator",
                    true,
                    "With false, the lab makes no clock, pulse or sync, so a driver must make them all"));
    public static final BoardKey<Double> ACQUIRE = key(
            TIMING,
            Setting.real(
                    "acquire_ns",
                    5,
                    0,
                    1000,
                    "A sampling pulse that is shorter than this takes only that share of the signal"));
    public static final BoardKey<Double> INHIBIT = key(
            TIMING,
            Setting.real(
                    "inhibit_noise_mv",
                    5,
                    0,
                    1000,
                    "Noise (rms, at the input) that a converter clock edge adds inside an inhibit window"));

    public static final BoardKey<String> TEXT =
            key(CHARACTER, Setting.text("text", "", "A caption for the DSP's character input"));
    public static final BoardKey<String> PICTURE = key(
            CHARACTER,
            new Setting.File(
                    "picture", "", "A picture for that input instead; it is high where the picture is bright"));

    public static final BoardKey<String> CLOCK = key(
            CHARACTER, Setting.text("clock", "", "A running clock, in strftime's codes, as in \"%Y-%m-%d %H:%M:%S\""));
    public static final BoardKey<String> CLOCK_START = key(
            CHARACTER,
            Setting.text("start", "2001-01-01 00:00:00", "Its date and time at the first field that is kept"));
    public static final BoardKey<String> CLOCK_PLACE = key(
            CHARACTER,
            Setting.choice("place", List.of("bottom-left", "bottom-right", "top-left", "top-right"), "Its corner"));
    public static final BoardKey<Boolean> OUTLINE = key(
            CHARACTER,
            Setting.flag(
                    "outline", false, "Whether the generator blanks the video around its characters, after the DAC"));

    public static final BoardKey<String> CONTENTS = key(
            MEMORY,
            Setting.text(
                    "contents",
                    "",
                    "Its bytes in hexadecimal, in place of a dump. A saved lab has here what was written to it"));

    public static final BoardKey<String> CAPTURE =
            key(REPLAY, new Setting.File("capture", "", "A capture to play into the chips"));
    public static final BoardKey<String> MODE = key(
            REPLAY,
            Setting.choice(
                    "mode",
                    List.of("end-state", TIMELINE),
                    "With end-state, its transfers are sent before the first field. With timeline, every pin that it holds plays at its own times"));
    public static final BoardKey<String> MAP = key(
            REPLAY,
            Setting.text(
                    "map", "", "Channels for the pins that are not found by name, as in \"SCK=D0,SDATA=D1,CS=D2\""));
    public static final BoardKey<Boolean> SPI_MSB_FIRST = key(
            REPLAY,
            Setting.flag(
                    "spi_msb_first",
                    false,
                    "For an SPI table: whether the analyser took the first bit as the highest"));

    private static final List<Description> TABLES = List.of(
            table(ROOT, "The whole lab").withRules(BoardRules.ALL, List.of()),
            table(CHAIN, "The parts and the glue between them"),
            table(SCENE, "What the camera looks at"),
            table(SHUTTER, "The electronic shutter"),
            table(TIMING, "The timing generator"),
            table(CHARACTER, "The character generator"),
            table(MEMORY, "What the EEPROM holds"),
            table(REPLAY, "Traffic from a capture"));

    private BoardKeys() {}

    /** The board's tables and those of some stages, with the optics after the scene, as the light meets them. */
    public static List<Description> tables(List<StageModel> stages) {
        List<Description> tables = new ArrayList<>();
        for (Description table : TABLES) {
            tables.add(table);
            for (StageModel stage : stages) {
                if (table.name().equals(stage instanceof OpticsModel ? SCENE : CHARACTER)) {
                    tables.add(stage.description());
                }
            }
        }
        return List.copyOf(tables);
    }

    private static <T> BoardKey<T> key(String table, Setting<T> setting) {
        BoardKey<T> key = new BoardKey<>(table, setting);
        ALL.add(key);
        return key;
    }

    private static Description table(String name, String title) {
        List<Setting<?>> settings = new ArrayList<>();
        for (BoardKey<?> key : ALL) {
            if (key.table().equals(name)) {
                settings.add(key.setting());
            }
        }
        return Description.of(name, title).withSettings(settings);
    }

    private static Setting.Real shift(String key, String summary) {
        return Setting.real(key, 0, -10_000, 10_000, summary);
    }
}
