package org.camlab.measure;

import java.util.ArrayList;
import java.util.List;

/** Lays out results of one kind of measurement side by side. */
public final class Report {
    private Report() {}

    /** The figures as rows of text, the headings first: name, unit, then each result's value and its remark if it has any. */
    public static List<List<String>> table(List<Result> results) {
        List<String> header = new ArrayList<>(List.of("Figure", "Unit"));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        List<Quantity> listed = results.get(0).figures();
        listed.forEach(figure -> rows.add(new ArrayList<>(List.of(figure.name(), figure.unit()))));
        for (Result result : results) {
            boolean remarks = result.figures().stream()
                    .anyMatch(figure -> !figure.remark().isEmpty());
            header.addAll(remarks ? List.of(result.label(), "") : List.of(result.label()));
            for (int i = 0; i < listed.size(); i++) {
                Quantity figure = result.figure(listed.get(i).key());
                rows.get(i + 1).addAll(remarks ? List.of(figure.text(), figure.remark()) : List.of(figure.text()));
            }
        }
        return rows;
    }

    /** One HTML page with the figures, notes and plots, which needs no other file and no network. */
    public static String html(List<Result> results) {
        return Instruments.load().html(results);
    }
}
