package org.camlab.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.camlab.cli.Console;
import org.camlab.cli.Session;
import org.camlab.io.Names;
import org.camlab.lab.edit.LabDocument;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The shell on a terminal: line editing, history and completion. A failed command does not end it. */
final class Prompt {
    private static final Set<String> TAKING_FILES = Set.of("load", "install", "save", "update");

    private final Interpreter interpreter;
    private final Session session;
    private final Bench bench;

    Prompt(Interpreter interpreter, Session session, Bench bench) {
        this.bench = bench;
        this.interpreter = interpreter;
        this.session = session;
    }

    int run(DocumentVerbs documents) throws IOException {
        // JLine looks for its terminal providers through the context class loader.
        Thread.currentThread().setContextClassLoader(Terminal.class.getClassLoader());
        try (Terminal terminal =
                TerminalBuilder.builder().jna(false).jansi(false).dumb(true).build()) {
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .completer(this::complete)
                    .variable(LineReader.HISTORY_FILE, Path.of(System.getProperty("user.home"), ".camlab_history"))
                    .option(LineReader.Option.CASE_INSENSITIVE, true)
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build();
            session.console()
                    .err()
                    .println("The lab is powered and settled. Type help for the commands; Tab completes.");
            terminal.handle(Terminal.Signal.INT, signal -> bench.interrupt());
            documents.askThrough(() -> mayDiscard(terminal));
            do {
                interpreter.resume();
                serve(reader);
            } while (!mayDiscard(terminal));
        }
        return Console.FINE;
    }

    /** Runs lines until the user asks to leave. */
    private void serve(LineReader reader) {
        while (!interpreter.ended()) {
            try {
                interpreter.execute(reader.readLine(bench.unsaved() ? "camlab*> " : "camlab> "), "");
            } catch (UserInterruptException e) {
                session.console().err().println("Type exit, or Ctrl-D, to leave.");
            } catch (EndOfFileException e) {
                return;
            }
        }
    }

    /** Asks, if there are unsaved changes. A terminal that has closed cannot answer, and so does not hold the shell. */
    private boolean mayDiscard(Terminal terminal) {
        if (!bench.unsaved()) {
            return true;
        }
        LabDocument document = bench.lab().document();
        String save = document.file().isPresent() ? "save lab" : "save lab FILE";
        try {
            String question =
                    document.name() + " has unsaved changes, which " + save + " would keep. Discard them? [y/N] ";
            return Names.fold(LineReaderBuilder.builder()
                            .terminal(terminal)
                            .build()
                            .readLine(question))
                    .startsWith("y");
        } catch (UserInterruptException e) {
            return false;
        } catch (EndOfFileException e) {
            return true;
        }
    }

    private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words().subList(0, line.wordIndex());
        Completions.after(before, interpreter.verbs(), session.catalog())
                .forEach(word -> candidates.add(new Candidate(word)));
        if (!before.isEmpty() && TAKING_FILES.contains(before.get(0)) && !before.equals(List.of("save"))) {
            new Completers.FileNameCompleter().complete(reader, line, candidates);
        }
    }
}
