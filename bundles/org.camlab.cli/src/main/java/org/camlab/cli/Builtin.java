package org.camlab.cli;

import java.util.concurrent.Callable;
import java.util.function.Function;

/** The commands of this bundle. They are not services, which spares each start the framework's work for them. */
final class Builtin implements Subcommand {
    private final String name;
    private final Function<Session, Callable<Integer>> factory;

    private Builtin(String name, Function<Session, Callable<Integer>> factory) {
        this.name = name;
        this.factory = factory;
    }

    static Builtin[] values() {
        return new Builtin[] {
            new Builtin("run", RunCommand::new),
            new Builtin("batch", BatchCommand::new),
            new Builtin("labs", LabsCommand::new),
            new Builtin("chips", ChipsCommand::new),
            new Builtin("eeprom", EepromCommand::new)
        };
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Callable<Integer> create(Session session) {
        return factory.apply(session);
    }
}
