package org.camlab.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.Reading;
import org.camlab.io.Numbers;
import org.camlab.pipeline.internal.board.Assembly;
import org.camlab.pipeline.internal.board.Mainboard;
import org.camlab.pipeline.internal.board.PartFailure;

/** Looks up the present value of a key, without using a bus. */
final class Inspector {
    private static final int DIGITS = 6;

    private final Camera camera;
    private final Mainboard board;

    Inspector(Camera camera, Mainboard board) {
        this.camera = camera;
        this.board = board;
    }

    List<Reading> readings() {
        if (board.wired().isEmpty()) {
            return List.of();
        }
        return board.attempt(wired -> {
            List<Reading> all = new ArrayList<>();
            if (wired.timing().format().optical()) {
                all.add(new Reading(
                        "shutter.seconds", wired.shutterSeconds(board.position().clock())));
            }
            for (Part part : camera.parts()) {
                for (Reading reading : PartFailure.guard(part.model(), part.chip()::readings)) {
                    all.add(new Reading(part.name() + "." + reading.name(), reading.value()));
                }
            }
            return all;
        });
    }

    String get(String name) {
        if (Keys.lookUp(camera.catalog(), name).isEmpty()) {
            for (Reading reading : readings()) {
                if (reading.name().equalsIgnoreCase(name)) {
                    return Numbers.significant(reading.value(), DIGITS);
                }
            }
        }
        Key key = Keys.find(camera.catalog(), name);
        if (key instanceof Key.OfRegister register) {
            return Integer.toString(register(register));
        } else if (key instanceof Key.OfPin pin) {
            return level(pin) ? "1" : "0";
        }
        return setting((Key.OfSetting) key);
    }

    private String setting(Key.OfSetting key) {
        if (key.equals(Board.GAIN_LINK) && board.wired().flatMap(Assembly::dsp).isPresent()) {
            return Boolean.toString(board.assembly().linked());
        }
        for (Part part : camera.parts()) {
            if (key.name().equals(part.socket().key())) {
                return part.name();
            }
        }
        return camera.setup().settings(key.table()).text(key.setting());
    }

    private boolean level(Key.OfPin key) {
        String pin = key.pin().name();
        return camera.parts().stream()
                .filter(part -> part.name().equals(key.table()) && part.pins().containsKey(pin))
                .map(Part::pins)
                .findFirst()
                .orElseGet(() -> camera.setup().pins(key.table()))
                .getOrDefault(pin, key.pin().idleHigh());
    }

    /** A part that is not on the board answers with what the lab would write to it. */
    private int register(Key.OfRegister key) {
        List<RegisterFile> candidates = new ArrayList<>();
        camera.parts().stream()
                .filter(part -> part.name().equals(key.table()))
                .forEach(part -> candidates.add(part.chip().registers()));
        for (ChipModel model : camera.catalog().named(key.table())) {
            RegisterFile registers = new RegisterFile(model.description().registers());
            if (model instanceof FrontEndModel frontEnd) {
                board.wired()
                        .ifPresent(wired -> frontEnd.labDefaults(
                                registers,
                                wired.timing().format().clockHz(),
                                camera.setup().settings(key.table())));
            }
            camera.setup().putRegisters(key.table(), registers);
            candidates.add(registers);
        }
        return candidates.stream()
                .flatMap(registers ->
                        registers.map().find(key.register().name()).map(found -> found.get(registers)).stream())
                .findFirst()
                .orElseThrow();
    }
}
