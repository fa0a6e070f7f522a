package org.camlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.cli.batch.BatchFolder;
import org.camlab.cli.batch.Inputs;
import org.camlab.cli.batch.Item;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.lab.BuiltInLab;
import org.camlab.lab.LabWriter;
import org.camlab.pipeline.Board;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camlab batch}. */
@Command(
        description = "Put many pictures and videos through one camera, each on its own and under its own name.",
        sortOptions = false,
        footer = "%nThe same command goes on after a stop. A .json file beside each output gives its geometry.")
final class BatchCommand implements Callable<Integer> {
    /** Elsewhere a value may look like an option, as the name -o does. A list has to end somewhere. */
    static final class UpToTheNextOption implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's interface has it.
        public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
            if (words.isEmpty()) {
                throw new InputException("--in needs a folder or a file after it");
            }
            List<Path> paths = option.getValue();
            do {
                paths.add(Path.of(words.pop()));
            } while (!words.isEmpty() && !words.peek().startsWith("-"));
        }
    }

    private final Session session;

    @Parameters(arity = "0..1", paramLabel = "LAB", description = LabOptions.LAB)
    private String lab = BuiltInLab.standard().name();

    @Option(
            names = "--in",
            required = true,
            arity = "1..*",
            parameterConsumer = UpToTheNextOption.class,
            paramLabel = "FOLDER_OR_FILE",
            description = "What to put through. A folder is searched with all that lie in it.")
    private List<Path> named = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Where the results go.")
    private Path output = Path.of("");

    @Option(
            names = "--as",
            paramLabel = "FORMAT",
            description =
                    "The extension of the results. Default: png for a picture, y4m for Y4M and mp4 for other video.")
    private @Nullable String format;

    @Mixin
    private PictureOptions viewing = new PictureOptions();

    @Option(names = "--shard", paramLabel = "I/N", description = "Do only the Ith of N shares of the files.")
    private String shard = "1/1";

    @Mixin
    private LabOptions options = new LabOptions();

    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger made = new AtomicInteger();
    private final AtomicInteger kept = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();
    /** The first finding of each rule. */
    private final Map<String, Finding> findings = new ConcurrentSkipListMap<>();

    BatchCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Catalog catalog = options.catalog(session);
        Setup setup = options.setup(lab, catalog).with(catalog, Board.SOURCE.name(), "pattern:black");
        Optional<String> extension = extension();
        Inputs inputs = new Inputs(named, output, Inputs.MOST_FILES);
        List<Item> all = inputs.items();
        List<Item> items = share(all);
        BatchFilm film = new BatchFilm(setup, catalog, session.scenes(), viewing, extension);
        BatchFolder folder = new BatchFolder(output);
        folder.claim(
                "# --as " + extension.orElse("default") + " " + viewing + "\n" + LabWriter.text(setup, catalog, output),
                all);
        folder.removeDrafts(items, items.size() == all.size());
        Console console = session.console();
        inputs.faults().forEach(console::say);
        try (Interruption interruption = new Interruption()) {
            int workers = Math.max(1, Math.min(options.threads(), items.size()));
            try (Progress progress = new Progress(console)) {
                Runnable work = () ->
                        work(items, film, folder, Math.max(1, options.threads() / workers), interruption, progress);
                CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(
                                        work, task -> new Thread(task, "camlab batch").start()))
                                .limit(workers)
                                .toArray(CompletableFuture<?>[]::new))
                        .join();
            }
            int status = console.report(List.copyOf(findings.values()));
            console.say((interruption.requested() ? "interrupted, and the same command goes on from here; " : "")
                    + "made " + made + " of " + items.size() + " in " + output
                    + (kept.get() > 0 ? "; " + kept + " done before" : "")
                    + (failed.get() > 0 ? "; " + failed + " failed" : ""));
            return failed.get() + inputs.faults().size() > 0 ? Console.UNUSABLE : status;
        }
    }

    private void work(
            List<Item> items,
            BatchFilm film,
            BatchFolder folder,
            int threads,
            Interruption interruption,
            Progress progress) {
        for (int i = next.getAndIncrement();
                i < items.size() && !interruption.requested();
                i = next.getAndIncrement()) {
            Item item = items.get(i);
            progress.count(made.get() + kept.get() + failed.get(), items.size(), item.name());
            try {
                if (folder.isDone(item, film.endings())) {
                    kept.incrementAndGet();
                } else {
                    film.make(item, folder, threads, interruption::requested)
                            .forEach(finding ->
                                    findings.putIfAbsent(finding.rule().name(), finding));
                    made.incrementAndGet();
                }
            } catch (CancellationException e) {
                return;
            } catch (RuntimeException | OutOfMemoryError e) {
                if (!interruption.requested()) {
                    failed.incrementAndGet();
                    progress.say(
                            e instanceof InputException fault
                                    ? fault.getMessage()
                                    : item.file()
                                            + (e instanceof OutOfMemoryError
                                                    ? ": out of memory; use fewer --threads, or give Java more with CAMLAB_OPTS=-Xmx8g"
                                                    : ": internal error, please report it: " + e));
                }
            }
        }
    }

    private Optional<String> extension() {
        List<String> known = Stream.concat(BatchFilm.PICTURES.stream(), BatchFilm.VIDEOS.stream())
                .toList();
        Optional<String> name =
                Optional.ofNullable(format).map(text -> Names.fold(text).replaceFirst("^\\.", ""));
        if (name.isPresent() && !known.contains(name.get())) {
            throw Names.unknown("format", name.get(), known).in("--as");
        }
        return name;
    }

    /** As in a sweep, the shards are 1 to N, and 0 is another name for the last. */
    private List<Item> share(List<Item> all) {
        String[] parts = shard.split("/", -1);
        if (parts.length != 2) {
            throw new InputException("--shard: " + InputException.quote(shard) + " is not I/N; write it like 2/8");
        }
        long count = LabOptions.number("--shard", parts[1], 1, Inputs.MOST_FILES);
        long number = LabOptions.number("--shard", parts[0], 0, count);
        return IntStream.range(0, all.size())
                .filter(i -> (i + 1) % count == number % count)
                .mapToObj(all::get)
                .toList();
    }
}
