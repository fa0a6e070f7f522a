package org.camlab.scaffold.internal;

import java.util.concurrent.Callable;
import org.camlab.cli.Session;
import org.camlab.cli.Subcommand;
import org.osgi.service.component.annotations.Component;

/** Announces {@code camlab new-chip}. */
@Component
public final class NewChipSubcommand implements Subcommand {
    /** For Declarative Services. */
    public NewChipSubcommand() {}

    @Override
    public String name() {
        return "new-chip";
    }

    @Override
    public Callable<Integer> create(Session session) {
        return new NewChipCommand(session.console());
    }
}
