package org.camlab.lab.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camlab.lab.LabWriter;
import org.camlab.lab.edit.LabText.Entry;
import org.camlab.lab.edit.LabText.Span;
import org.camlab.lab.edit.LabText.Table;
import org.camlab.pipeline.Setup;

/** The {@code [[at]]} blocks of a lab's text. Two are the same event if camlab would write them alike. */
final class Events {
    private Events() {}

    /** A lab's events, each as the block that camlab writes for it. */
    static List<String> written(Setup setup, LabEdits edits) {
        LabText lab = LabText.of(LabWriter.text(setup, edits.catalog(), edits.folder()));
        return blocks(lab).stream().map(block -> text(lab, block)).toList();
    }

    /** The text without the events that a lab lacks, and with those that it has besides. Comments stay. */
    static String saying(String text, Setup wanted, LabEdits edits) {
        List<String> missing = new ArrayList<>(written(wanted, edits));
        LabText lab = LabText.of(text);
        List<Span> stale = new ArrayList<>();
        for (List<Span> block : blocks(lab)) {
            // A block that names a part which is not on offer cannot be judged, so it stays.
            Optional<List<String>> said = edits.tryParse(text(lab, block)).map(setup -> written(setup, edits));
            if (said.isEmpty()) {
                return text;
            } else if (missing.containsAll(said.get())) {
                said.get().forEach(missing::remove);
            } else {
                stale.addAll(block);
            }
        }
        for (int i = stale.size() - 1; i >= 0; i--) {
            lab = LabText.of(
                    Lines.removeLine(lab, stale.get(i).from(), stale.get(i).to()));
        }
        for (String block : missing) {
            lab = LabText.of(Lines.append(lab, block.replace("\n", lab.newline())));
        }
        return lab.text();
    }

    /** The headings and entries of each event. Events written as one array, {@code at = [...]}, make one block. */
    private static List<List<Span>> blocks(LabText lab) {
        List<List<Span>> blocks = new ArrayList<>();
        for (Table table : lab.tables()) {
            if (table.name().isEmpty()) {
                lab.entriesOf(table).stream()
                        .filter(entry -> entry.name().equalsIgnoreCase("at"))
                        .forEach(entry -> blocks.add(new ArrayList<>(List.of(span(entry)))));
            } else if (table.event() && !table.inline()) {
                if (blocks.isEmpty() || table.name().equalsIgnoreCase("at")) {
                    blocks.add(new ArrayList<>());
                }
                List<Span> block = blocks.get(blocks.size() - 1);
                block.add(table.span());
                lab.entriesOf(table).forEach(entry -> block.add(span(entry)));
            }
        }
        return blocks;
    }

    private static Span span(Entry entry) {
        return new Span(entry.key().from(), entry.value().to());
    }

    private static String text(LabText lab, List<Span> block) {
        return block.stream().map(lab::at).collect(Collectors.joining("\n"));
    }
}
