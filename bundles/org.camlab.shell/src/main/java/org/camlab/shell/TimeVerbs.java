package org.camlab.shell;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.camlab.cli.TapOutput;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;
import org.camlab.io.OutputFile;
import org.camlab.lab.Times;
import org.camlab.media.Overwrites;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Statistics;
import org.camlab.pipeline.Tap;

/** The commands that make time pass. */
final class TimeVerbs {
    private static final int DIGITS = 6;
    /** How many fields pass between two looks at whether the user has pressed Ctrl-C. */
    private static final long FIELDS_AT_ONCE = 32;

    private static final double LONGEST_SLEEP_SECONDS = 86_400;

    private final Bench bench;

    TimeVerbs(Bench bench) {
        this.bench = bench;
    }

    List<Verb> verbs() {
        return List.of(
                Verb.silent("step [FIELDS]", 0, 1, "Simulate fields", this::step),
                Verb.silent(
                        "advance TIME|Nlines",
                        1,
                        2,
                        "Simulate for a time such as 3ms, or 40lines; it may stop in mid-line",
                        this::advance),
                Verb.silent("snapshot FILE", 1, 1, "Write the whole state of the lab", words -> snapshot(words.get(0))),
                Verb.silent(
                        "restore FILE",
                        1,
                        1,
                        "Go on from a snapshot",
                        words -> bench.run(camera -> bench.lab().restore(camera, Path.of(words.get(0))))),
                new Verb(
                        "settle",
                        0,
                        0,
                        "Simulate until every loop is on its target",
                        words -> bench.live().call(Camera::settle) + " fields"),
                Verb.silent(
                        "run [fast]",
                        0,
                        1,
                        "Run in the background, at the field rate or as fast as possible",
                        this::run),
                Verb.silent(
                        "pause",
                        0,
                        0,
                        "Stop running in the background",
                        words -> bench.live().pause()),
                Verb.silent(
                        "sleep SECONDS",
                        1,
                        1,
                        "Wait, while the lab runs in the background",
                        words -> sleep(Numbers.real(words.get(0)))),
                Verb.silent(
                        "save TAP FILE | save lab [FILE]",
                        1,
                        2,
                        "Simulate the next whole frame and write picture, raw, overscan, digital or composite; or write the lab as it stands",
                        this::save),
                Verb.silent(
                        "expect TAP.STATISTIC|KEY VALUE [TOLERANCE]",
                        2,
                        3,
                        "Fail unless the next frame's mean, std, min or max, or a key, is within a tolerance",
                        this::expect));
    }

    /** A tap's statistic over the next whole frame, if that is what a name is; or else a key's value. */
    static String value(Camera camera, String name) {
        String[] parts = name.split("\\.", 2);
        if (parts.length == 2
                && Stream.of(Tap.values()).anyMatch(tap -> tap.toString().equalsIgnoreCase(parts[0]))) {
            return Numbers.significant(
                    Statistics.of(camera.grab(Tap.named(parts[0]))).get(parts[1]), DIGITS);
        }
        return camera.get(name);
    }

    private void step(List<String> words) {
        long fields = words.isEmpty() ? 1 : Numbers.whole(words.get(0), 0, Integer.MAX_VALUE);
        bench.run(camera -> {
            camera.useThreads(bench.threads());
            for (long left = fields; left > 0; left -= FIELDS_AT_ONCE) {
                bench.await(Duration.ZERO);
                bench.live().step(camera, Math.min(left, FIELDS_AT_ONCE));
            }
        });
    }

    private void advance(List<String> words) {
        bench.run(camera -> {
            camera.useThreads(bench.threads());
            long atOnce = camera.linePicos(FIELDS_AT_ONCE * camera.format().lines(0));
            long end = camera.picos() + Times.picos(String.join("", words), camera);
            while (camera.picos() < end) {
                bench.await(Duration.ZERO);
                bench.live().advance(camera, Math.min(end - camera.picos(), atOnce));
            }
        });
    }

    private void snapshot(String target) {
        bench.run(camera -> {
            Overwrites.refuse(target, bench.inputs(camera));
            OutputFile.write(Path.of(target), camera.snapshot());
        });
    }

    private void run(List<String> words) {
        if (!words.isEmpty() && !words.get(0).equalsIgnoreCase("fast")) {
            throw Names.unknown("speed", words.get(0), List.of("fast"));
        }
        bench.live().run(words.isEmpty());
    }

    private void sleep(double seconds) {
        if (seconds < 0 || seconds > LONGEST_SLEEP_SECONDS) {
            throw new InputException(
                    Numbers.text(seconds) + " is out of range; use 0 to " + Numbers.text(LONGEST_SLEEP_SECONDS));
        }
        bench.await(Duration.ofMillis(Math.round(seconds * 1000)));
    }

    private void save(List<String> words) {
        String what = Names.fold(words.get(0));
        if (words.size() == 1) {
            if (!what.equals("lab")) {
                throw new InputException("name the file; use: save TAP FILE");
            }
            bench.lab().document().save();
            return;
        }
        String target = words.get(1);
        if (what.equals("lab")) {
            Overwrites.refuse(target, bench.script());
            bench.writeLab(Path.of(target));
            return;
        }
        boolean overscan = what.equals("overscan");
        Tap tap = overscan ? Tap.RAW : Tap.named(what);
        bench.run(camera -> {
            Overwrites.refuse(target, bench.inputs(camera));
            try (TapOutput output =
                    new TapOutput(tap, target, overscan, camera, bench.console().out())) {
                while (output.frames() == 0) {
                    camera.step(1, output::add);
                }
                output.commit();
            }
        });
    }

    private void expect(List<String> words) {
        String wanted = words.get(1);
        double tolerance = words.size() > 2 ? Numbers.real(words.get(2)) : 0;
        String actual = bench.live().call(camera -> value(camera, words.get(0)));
        boolean numeric = actual.matches("-?\\d.*");
        if (!actual.equalsIgnoreCase(wanted)
                && !(numeric && Math.abs(Numbers.real(actual) - Numbers.real(wanted)) <= tolerance)) {
            throw new ExpectationFailed(words.get(0) + " is " + actual + "; expected " + wanted
                    + (tolerance > 0 ? " within " + words.get(2) : ""));
        }
    }
}
