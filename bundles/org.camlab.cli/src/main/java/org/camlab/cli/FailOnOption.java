package org.camlab.cli;

import java.util.List;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.Severity;
import org.camlab.io.Names;
import picocli.CommandLine.Option;

/** {@code --fail-on}: which findings make a command's exit status 1. */
public final class FailOnOption {
    private Severity least = Severity.ERROR;

    /** For a command's {@code @Mixin} field. */
    public FailOnOption() {}

    @Option(
            names = "--fail-on",
            paramLabel = "error|warning|note",
            description = "The least severity of a finding that gives exit status 1. Default: error.")
    void failOn(String word) {
        List<String> words =
                Stream.of(Severity.values()).map(Severity::toString).toList();
        least = Stream.of(Severity.values())
                .filter(severity -> severity.toString().equals(Names.fold(word)))
                .findFirst()
                .orElseThrow(() -> Names.unknown("severity", word, words).in("--fail-on"));
    }

    /** Whether a finding fails the command. */
    public boolean fails(Finding finding) {
        return finding.rule().severity().compareTo(least) >= 0;
    }

    /** The exit status that some findings call for. */
    public int status(List<Finding> findings) {
        return findings.stream().anyMatch(this::fails) ? Console.FOUND_ERRORS : Console.FINE;
    }

    /** Lists findings, and returns the exit status that they call for. */
    public int report(Console console, List<Finding> findings) {
        console.report(findings);
        return status(findings);
    }
}
