package org.camlab.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.camlab.cli.Console;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.TextFile;
import org.camlab.media.ClosedPipeException;

/** Runs lines through Gogo, whose session holds the shell's own commands. */
final class Interpreter implements AutoCloseable {
    private static final int LONGEST_LINE = 1 << 16;

    private final CommandSession gogo;
    private final Bench bench;
    private final List<Verb> verbs;
    private volatile boolean ended;

    Interpreter(CommandProcessor processor, List<Verb> labVerbs, Bench bench) {
        this.bench = bench;
        verbs = new ArrayList<>(labVerbs);
        verbs.add(new Verb("help [COMMAND]", 0, 1, "List the commands", this::help));
        verbs.add(Verb.silent("exit", 0, 0, "Leave the shell", words -> ended = true));
        verbs.add(Verb.silent("quit", 0, 0, "The same", words -> ended = true));
        gogo = processor.createSession(
                InputStream.nullInputStream(),
                bench.console().out(),
                bench.console().err());
        gogo.put(CommandSession.OPTION_NO_GLOB, true);
        for (Verb verb : verbs) {
            // Gogo looks a command up under any scope. A plain variable named echo would turn its tracing on.
            gogo.put("*:" + verb.name(), (org.apache.felix.service.command.Function) (session, arguments) -> {
                bench.await(Duration.ZERO);
                // This is the command's end of a pipe or a redirection, if it has one.
                PrintStream out =
                        org.apache.felix.service.command.Process.Utils.current().out();
                out.print(ended(verb.run(arguments.stream().map(String::valueOf).toList())));
                out.flush();
                return null;
            });
        }
    }

    /** The commands that any host of a lab can offer, in a list that it may add to. */
    static List<Verb> labVerbs(Bench bench) {
        List<Verb> verbs = new ArrayList<>(new TimeVerbs(bench).verbs());
        verbs.addAll(new ChangeVerbs(bench).verbs());
        verbs.addAll(DocumentVerbs.history(bench));
        verbs.addAll(new LookVerbs(bench).verbs());
        return verbs;
    }

    List<Verb> verbs() {
        return verbs;
    }

    boolean ended() {
        return ended;
    }

    /** Takes an {@code exit} back. */
    void resume() {
        ended = false;
    }

    /** Runs lines until one fails, and returns the exit status. */
    int runScript(InputStream in, String name) throws IOException {
        BufferedReader lines = new BufferedReader(TextFile.open(in));
        for (int number = 1; !ended; number++) {
            Optional<String> line = readLine(lines, name + ":" + number);
            if (line.isEmpty()) {
                break;
            }
            int status = execute(line.get(), name + ":" + number + ": ");
            if (status != Console.FINE) {
                return status;
            }
        }
        return Console.FINE;
    }

    /** Runs one line, tells of a failure with its place in front, and returns the exit status that it calls for. */
    int execute(String line, String place) {
        bench.beginLine();
        try {
            String command = withNameFolded(
                    line.replace('\u00A0', ' ').replace("\u001A", "").strip());
            var result = command.isEmpty() ? null : gogo.execute(Backslashes.kept(command));
            if (result != null) {
                bench.console()
                        .print(ended(gogo.format(result, Converter.INSPECT).toString()));
            }
            bench.reportFindings();
            return Console.FINE;
        } catch (ClosedPipeException e) {
            throw e;
        } catch (ExpectationFailed e) {
            bench.console().say(place + e.getMessage());
            return Console.FOUND_ERRORS;
        } catch (CommandNotFoundException e) {
            bench.console()
                    .say(place
                            + Names.misspelt(
                                            "command",
                                            e.getCommand(),
                                            verbs.stream().map(Verb::name).toList())
                                    .getMessage());
        } catch (Exception e) {
            bench.console()
                    .say(new InputException(place + Objects.requireNonNullElse(e.getMessage(), e.toString()))
                            .getMessage());
        }
        return Console.UNUSABLE;
    }

    @Override
    public void close() {
        gogo.close();
    }

    private String withNameFolded(String line) {
        String first = line.split("\\s", 2)[0];
        return verbs.stream().anyMatch(verb -> verb.name().equalsIgnoreCase(first))
                ? Names.fold(first) + line.substring(first.length())
                : line;
    }

    private String help(List<String> words) {
        List<Verb> chosen = verbs.stream()
                .filter(verb -> words.isEmpty() || verb.name().equalsIgnoreCase(words.get(0)))
                .toList();
        if (chosen.isEmpty()) {
            throw Names.misspelt(
                    "command", words.get(0), verbs.stream().map(Verb::name).toList());
        }
        return chosen.stream()
                        .map(verb -> verb.usage() + "\n    " + verb.summary() + "\n")
                        .collect(Collectors.joining())
                + (words.isEmpty()
                        ? "Gogo's commands are there too: lb lists the bundles, and felix:help the rest.\n"
                        : "");
    }

    private static String ended(String text) {
        return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
    }

    /** A line with any ending, and no longer than the limit.  */
    private static Optional<String> readLine(BufferedReader in, String place) throws IOException {
        StringBuilder line = new StringBuilder();
        int c = in.read();
        for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
            if (line.append((char) c).length() > LONGEST_LINE) {
                throw new InputException(place + ": the line is longer than the limit of " + LONGEST_LINE
                        + " characters; is this a script?");
            }
        }
        if (c == '\r' && in.ready()) {
            in.mark(1);
            if (in.read() != '\n') {
                in.reset();
            }
        }
        return c < 0 && line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
    }
}
