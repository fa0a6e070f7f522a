package org.camlab.loop.cli;

import java.util.concurrent.Callable;
import org.camlab.cli.Session;
import org.camlab.cli.Subcommand;
import org.osgi.service.component.annotations.Component;

/** Offers {@code camlab attach}. */
@Component
public final class AttachSubcommand implements Subcommand {
    @Override
    public String name() {
        return "attach";
    }

    @Override
    public Callable<Integer> create(Session session) {
        return new AttachCommand(session);
    }
}
