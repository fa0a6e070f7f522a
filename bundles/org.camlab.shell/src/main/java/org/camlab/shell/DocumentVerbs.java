package org.camlab.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.camlab.chip.api.Setting;
import org.camlab.io.InputException;
import org.camlab.lab.FolderWatch;
import org.camlab.lab.edit.LabDocument;
import org.camlab.lab.edit.LabSource;
import org.camlab.lab.edit.OpenLab;

/** The commands that go back and forth among the changes, or bring in another lab. */
final class DocumentVerbs implements AutoCloseable {
    private final Bench bench;
    private Optional<FolderWatch> watch = Optional.empty();
    private BooleanSupplier mayDiscard = () -> true;

    DocumentVerbs(Bench bench) {
        this.bench = bench;
    }

    /** The commands that any host can offer. */
    static List<Verb> history(Bench bench) {
        OpenLab lab = bench.lab();
        return List.of(
                Verb.silent(
                        "reset KEY",
                        1,
                        1,
                        "Take a key out of the lab, so that it has its default",
                        words -> bench.run(camera -> lab.reset(camera, words.get(0)))),
                Verb.silent("undo", 0, 0, "Take back the last change", words -> bench.run(lab::undo)),
                Verb.silent("redo", 0, 0, "Make the change again that undo took back", words -> bench.run(lab::redo)),
                new Verb(
                        "text",
                        0,
                        0,
                        "Print the lab's text, with the changes made to it",
                        words -> lab.document().text()));
    }

    /** The commands for a shell that has its lab to itself. */
    List<Verb> verbs() {
        return List.of(
                Verb.silent(
                        "load LAB",
                        1,
                        1,
                        "Replace the whole lab; if that fails, the running one is untouched",
                        words -> load(words.get(0))),
                Verb.silent(
                        "watch [on|off]",
                        0,
                        1,
                        "Load the lab's file again each time that it is saved",
                        words -> watch(words.isEmpty()
                                || Setting.flag("watch", true, "").parse(words.get(0)))));
    }

    /** Names who is asked before unsaved changes go. A script is not. */
    void askThrough(BooleanSupplier question) {
        mayDiscard = question;
    }

    void watch(boolean on) {
        close();
        LabDocument document = bench.lab().document();
        if (on && document.file().isEmpty()) {
            throw new InputException(
                    document.name() + " is built in, so there is no file to watch; make one with: camlab labs "
                            + document.name() + " > my.lab.toml");
        }
        if (on) {
            watch = Optional.of(bench.lab().watch(news -> {
                if (!news.isEmpty()) {
                    bench.console().say(news);
                }
            }));
        }
    }

    @Override
    public void close() {
        watch.ifPresent(FolderWatch::close);
        watch = Optional.empty();
    }

    /** The command line's options were for the first lab, and do not apply. */
    private void load(String name) {
        if (mayDiscard.getAsBoolean()) {
            bench.run(camera -> bench.lab().load(camera, LabSource.named(name, camera.catalog())));
            watch(watch.isPresent() && bench.lab().document().file().isPresent());
        }
    }
}
