package org.camlab.ui.bench;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.chip.api.Dsp;
import org.camlab.lab.LiveLab;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Socket;
import org.camlab.pipeline.Traffic;

/**
 * A lab at one moment, as plain values that hold on to no chip.
 *
 * @param name after a star while the lab has unsaved changes
 * @param fieldHz the rate of the real camera; 0 while the lab lacks a part that it cannot do without
 * @param toneCurve the level in IRE for each input code above black; empty with no DSP
 */
public record LabState(
        String name,
        boolean running,
        double fieldsPerSecond,
        double fieldHz,
        List<String> missing,
        List<Slot> slots,
        List<Entry.Group> groups,
        List<Traffic> traffic,
        List<Finding> findings,
        List<Trouble> troubles,
        List<Trend> trends,
        double[] toneCurve) {

    private static final double ON_TIME = 0.97;

    static LabState of(String name, LiveLab lab, Camera camera, Collection<Trend> trends) {
        return new LabState(
                name,
                lab.running(),
                lab.fieldsPerSecond(),
                camera.paused() ? 0 : camera.video().frameHz() * camera.format().fieldsPerFrame(),
                camera.missing(),
                Stream.of(Socket.values())
                        .map(socket -> Slot.of(camera, socket))
                        .toList(),
                Entry.groups(camera),
                camera.traffic(),
                camera.findings().list(),
                Trouble.of(camera),
                List.copyOf(trends),
                camera.part(Socket.DSP)
                        .map(part -> ((Dsp) part.chip()).toneCurve())
                        .orElse(new double[0]));
    }

    /** The value of a key in its proper spelling; empty if the board has no such key. */
    public String value(String key) {
        return groups.stream()
                .flatMap(group -> group.entries().stream())
                .filter(entry -> entry.key().equals(key))
                .map(Entry::value)
                .findFirst()
                .orElse("");
    }

    /** Whether it runs and falls short of real time. */
    public boolean lagging() {
        return running && fieldsPerSecond < ON_TIME * fieldHz;
    }

    public Slot slot(Socket socket) {
        return slots.stream()
                .filter(slot -> slot.socket() == socket)
                .findFirst()
                .orElseThrow();
    }
}
