package org.camlab.measure.sheet;

import java.util.ArrayList;
import java.util.List;
import org.camlab.bus.api.Finding;
import org.camlab.measure.Measurement;
import org.camlab.measure.Plot;
import org.camlab.measure.Quantity;
import org.camlab.measure.Result;
import org.camlab.pipeline.Camera;

/** Gathers a result while a measurement runs. */
public final class Sheet {
    private final List<Quantity> figures = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    public void figure(String key, String name, String unit, double value) {
        figure(key, name, unit, value, "");
    }

    public void figure(String key, String name, String unit, double value, String remark) {
        figures.add(new Quantity(key, name, unit, value, remark));
    }

    public void plot(String title, Plot.Axis x, Plot.Axis y, Plot.Series... series) {
        plots.add(new Plot(title, x, y, series));
    }

    public void note(String note) {
        notes.add(note);
    }

    /** Takes the findings that a camera has so far. */
    public void findings(Camera camera) {
        findings.addAll(camera.findings().list());
    }

    /** Appends another sheet. */
    public void add(Sheet other) {
        figures.addAll(other.figures);
        plots.addAll(other.plots);
        notes.addAll(other.notes);
        findings.addAll(other.findings);
    }

    public Result result(Measurement measurement, String label) {
        return new Result(measurement, label, figures, plots, notes, findings);
    }
}
