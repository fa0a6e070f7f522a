package org.camlab.pipeline;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.SceneRequest;
import org.camlab.chip.api.Setting;
import org.camlab.chip.api.Settings;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.ClockFormat;
import org.camlab.pipeline.internal.config.KeyValue;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.config.LabEvent;
import org.camlab.pipeline.internal.config.MemoryText;
import org.camlab.pipeline.internal.config.ShutterSpeed;

/** Everything that a lab says: checked values for its keys, and the changes that it makes during a run. Immutable. */
public final class Setup {
    /** A lab that says nothing. It needs at least a sensor and a front end. */
    public static final Setup EMPTY = new Setup(LabConfig.EMPTY, List.of());

    /** Assignments that are made some lines and then some time after the start of a field, counted from the first that is kept. */
    public record Event(long field, long lines, long picos, List<Assignment> assignments) {
        public Event {
            assignments = List.copyOf(assignments);
        }

        /** Assignments that are made before a field. */
        public Event(long field, List<Assignment> assignments) {
            this(field, 0, 0, assignments);
        }
    }

    private final LabConfig config;
    private final List<LabEvent> events;

    Setup(LabConfig config, List<LabEvent> events) {
        this.config = config;
        this.events = events;
    }

    /** Checks one assignment and spells it properly, or throws an {@link InputException} that names the key. */
    public static List<Assignment> check(Catalog catalog, Assignment given) {
        Key key = Keys.find(catalog, given.key());
        try {
            return key.assign(checked(catalog, key.name(), given.value()));
        } catch (InputException e) {
            throw e.in(given.key());
        }
    }

    /** This lab with one more key set. */
    public Setup with(Catalog catalog, String key, String value) {
        return with(catalog, List.of(new Assignment(key, value)));
    }

    /** This lab with these keys set in turn. */
    public Setup with(Catalog catalog, List<Assignment> assignments) {
        return new Setup(config.with(catalog.offer(), checked(catalog, assignments)), events);
    }

    /** This lab with one more event. */
    public Setup at(Catalog catalog, long field, List<Assignment> assignments) {
        return at(catalog, new Event(field, assignments));
    }

    /** This lab with one more event. */
    public Setup at(Catalog catalog, Event event) {
        List<LabEvent> more = new ArrayList<>(events);
        more.add(new LabEvent(event.field(), event.lines(), event.picos(), checked(catalog, event.assignments())));
        more.sort(Comparator.comparingLong(LabEvent::field));
        return new Setup(config, List.copyOf(more));
    }

    /** This lab with no events. */
    public Setup withoutEvents() {
        return new Setup(config, List.of());
    }

    /** This lab with every flaw taken away, including those that it sets itself. A flaw that is set afterwards counts. */
    public Setup ideal(Catalog catalog) {
        LabConfig kept = config.without(name -> Keys.lookUp(catalog, name).orElse(null) instanceof Key.OfSetting key
                && !key.setting().ideal().equals(key.setting().standard()));
        return new Setup(kept.with(catalog.offer(), List.of(new KeyValue(BoardKeys.IDEAL.name(), "true"))), events);
    }

    /** The keys that are set, in their proper spelling and in the order given. */
    public List<Assignment> assignments() {
        return assignments(config.values());
    }

    /** The events, in the order of their fields. */
    public List<Event> events() {
        return events.stream()
                .map(event -> new Event(event.field(), event.lines(), event.picos(), assignments(event.values())))
                .toList();
    }

    /** The value given to a key in its proper spelling. */
    public Optional<String> value(String key) {
        return config.value(key);
    }

    public long seed() {
        return config.seed();
    }

    /** The name of the part that the lab wants in a socket. */
    public String part(Socket socket) {
        return value(socket.key()).orElse(Socket.NONE);
    }

    /** The settings of one table. */
    public Settings settings(String table) {
        return config.settings(table);
    }

    /** The levels that the lab gives to a part's mode pins. */
    public Map<String, Boolean> pins(String part) {
        return config.pins(part);
    }

    /** Puts the lab's values for a part into registers, and returns the registers that it names, in order. */
    public List<Register> putRegisters(String part, RegisterFile registers) {
        return config.putRegisters(part, registers);
    }

    /** The files that the lab reads, at the start or in an event. */
    public List<Path> inputs(Catalog catalog) {
        return Stream.concat(assignments().stream(), events().stream().flatMap(event -> event.assignments().stream()))
                .filter(given -> namesFile(catalog, given))
                .map(given -> Path.of(given.value()))
                .toList();
    }

    /** Whether an assignment's value is a path. */
    public static boolean namesFile(Catalog catalog, Assignment given) {
        return Keys.lookUp(catalog, given.key()).orElse(null) instanceof Key.OfSetting key
                && key.setting() instanceof Setting.File
                && SceneRequest.isPath(given.value());
    }

    LabConfig config() {
        return config;
    }

    List<LabEvent> labEvents() {
        return events;
    }

    static List<KeyValue> checked(Catalog catalog, List<Assignment> assignments) {
        List<KeyValue> keys = new ArrayList<>();
        for (Assignment given : assignments) {
            check(catalog, given).forEach(proper -> keys.add(new KeyValue(proper.key(), proper.value())));
        }
        return keys;
    }

    static List<Assignment> assignments(List<KeyValue> keys) {
        return keys.stream()
                .map(given -> new Assignment(given.key(), given.value()))
                .toList();
    }

    /** The checks that a setting cannot make by itself. */
    private static String checked(Catalog catalog, String key, String value) {
        for (Socket socket : Socket.values()) {
            if (key.equals(socket.key())) {
                if (!catalog.names(socket).contains(Names.fold(value))) {
                    throw Names.unknown("chip", value, catalog.names(socket));
                }
                return Names.fold(value);
            }
        }
        if (key.equals(BoardKeys.SEED.name())) {
            return Long.toString(Numbers.whole(value));
        } else if (key.equals(BoardKeys.CONTENTS.name())) {
            return MemoryText.of(MemoryText.parse(value));
        } else if (key.equals(BoardKeys.CLOCK_START.name())) {
            ClockFormat.start(value);
        } else if (key.equals(BoardKeys.CLOCK.name())) {
            ClockFormat.text(value, LocalDateTime.MIN.withYear(1));
        }
        return key.equals(BoardKeys.SPEED.name()) ? ShutterSpeed.checked(value) : value;
    }
}
