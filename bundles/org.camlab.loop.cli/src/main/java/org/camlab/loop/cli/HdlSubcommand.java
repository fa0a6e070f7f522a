package org.camlab.loop.cli;

import java.util.concurrent.Callable;
import org.camlab.cli.Session;
import org.camlab.cli.Subcommand;
import org.osgi.service.component.annotations.Component;

/** Offers {@code camlab hdl}. */
@Component
public final class HdlSubcommand implements Subcommand {
    @Override
    public String name() {
        return "hdl";
    }

    @Override
    public Callable<Integer> create(Session session) {
        return new HdlCommand(session);
    }
}
