package org.camlab.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.media.ClosedPipeException;
import org.camlab.pipeline.ChipRegistry;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/** The entry point, which the launcher finds as a service and calls on the main thread. */
@Component(property = "camlab.main=true")
public final class Main implements ToIntFunction<String[]> {
    private final BundleContext context;
    private final ChipRegistry chips;
    private final List<Subcommand> commands = new CopyOnWriteArrayList<>();

    /** For Declarative Services. */
    @Activate
    public Main(BundleContext context, @Reference ChipRegistry chips) {
        this.context = context;
        this.chips = chips;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addCommand(Subcommand command) {
        commands.add(command);
    }

    void removeCommand(Subcommand command) {
        commands.remove(command);
    }

    @Override
    public int applyAsInt(String[] arguments) {
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                onTerminal("camlab.terminal"),
                onTerminal("camlab.typed"));
        try {
            Session session = new Session(console, chips, new Bundles(context, console));
            session.bundles().loadDropIns();
            return execute(commandLine(session, arguments), arguments, console);
        } catch (ClosedPipeException e) {
            return Console.FINE;
        } catch (OutOfMemoryError e) {
            console.say("out of memory; use a smaller sensor or scene, or give Java more with CAMLAB_OPTS=-Xmx8g");
        } catch (InputException e) {
            console.say(e.getMessage());
        } catch (InvalidPathException e) {
            console.say(InputException.quote(e.getInput()) + " cannot be a file's name: " + e.getReason());
        } catch (CommandLine.ParameterException e) {
            console.say(Usage.complaint(e));
        } catch (Exception | LinkageError | StackOverflowError e) {
            console.say("internal error, please report it: " + e + " at "
                    + Stream.of(e.getStackTrace())
                            .findFirst()
                            .map(String::valueOf)
                            .orElse("?"));
        }
        return Console.UNUSABLE;
    }

    /** The launcher's script says which streams are terminals, since Java can tell only whether input and output both are. */
    private boolean onTerminal(String property) {
        String said = context.getProperty(property);
        return said == null ? bothAreTerminals() : Boolean.parseBoolean(said);
    }

    /** JDK 22 to 24 have a console even in a pipe, and with it a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean bothAreTerminals() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }

    /** Reading a command's annotations takes time, so only the one that is named is added. */
    private CommandLine commandLine(Session session, String[] arguments) {
        CommandSpec root = CommandSpec.create()
                .name("camlab")
                .version("camlab " + context.getBundle().getVersion());
        root.usageMessage().description("Simulates a black-and-white CCD camera from light to video, chip by chip.");
        root.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .scopeType(ScopeType.INHERIT)
                .description("Show this help.")
                .build());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        List<Subcommand> all = new ArrayList<>(commands);
        all.addAll(List.of(Builtin.values()));
        List<Subcommand> named = all.stream()
                .filter(command -> arguments.length > 0 && command.name().equalsIgnoreCase(arguments[0]))
                .toList();
        CommandLine line = new CommandLine(root).setSubcommandsCaseInsensitive(true);
        (named.isEmpty() ? all : named)
                .stream()
                        .sorted(Comparator.comparing(Subcommand::name))
                        .forEach(command -> line.addSubcommand(command.name(), command.create(session)));
        if (named.isEmpty()) {
            line.addSubcommand("completion", new CompletionCommand(session, line));
        }
        return line.setSubcommandsCaseInsensitive(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setAllowOptionsAsOptionParameters(true)
                .setOverwrittenOptionsAllowed(true)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(100);
    }

    private static int execute(CommandLine root, String[] arguments, Console console) throws Exception {
        List<CommandLine> path = root.parseArgs(arguments).asCommandLineList();
        CommandLine last = path.get(path.size() - 1);
        if (root.isVersionHelpRequested()) {
            console.println(root.getCommandSpec().version()[0]);
        } else if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            console.print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else if (last.getCommand() instanceof Callable<?> command) {
            return (Integer) command.call();
        } else {
            console.err().print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Console.UNUSABLE;
        }
        return Console.FINE;
    }
}
