package org.camlab.ui.eclipse.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.eclipse.core.PartBundles;
import org.camlab.ui.eclipse.core.PartBundles.Row;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.camlab.ui.kit.Banner;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.part.ViewPart;

/** The bundles that offer chips and stages, which come and go while labs run. */
public final class PartsView extends ViewPart {
    private final PartBundles parts = WorkbenchLab.get().parts();
    private Optional<Table> table = Optional.empty();

    /** For the workbench. */
    public PartsView() {}

    @Override
    public void createPartControl(Composite parent) {
        Composite root = Widgets.column(parent);
        Banner banner = new Banner(root);
        Table list = new Table(root, SWT.FULL_SELECTION | SWT.SINGLE);
        table = Optional.of(list);
        list.setLayoutData(Widgets.fill());
        list.setHeaderVisible(true);
        List.of("Offers", "State", "Bundle", "From").forEach(title -> new TableColumn(list, SWT.LEFT).setText(title));
        Widgets.describe(
                list, "Bundles of chips and stages. A jar in " + parts.dropInFolder() + " is loaded by itself.");
        PartActions actions = new PartActions(parts, list, banner);
        actions.fill(getViewSite().getActionBars().getToolBarManager());
        Display display = parent.getDisplay();
        AtomicReference<String> told = new AtomicReference<>("");
        Runnable refresh = () -> Signal.later(display, () -> {
            if (!list.isDisposed()) {
                show(list);
                actions.enable();
                if (!told.getAndSet(parts.problem()).equals(parts.problem())) {
                    banner.show(parts.problem());
                }
            }
        });
        List<Runnable> stops =
                List.of(parts.listen(refresh), WorkbenchLab.get().chips().listen(catalog -> refresh.run()));
        list.addListener(SWT.Dispose, event -> stops.forEach(Runnable::run));
        refresh.run();
    }

    @Override
    public void setFocus() {
        table.ifPresent(Table::setFocus);
    }

    /** Rows are filled anew and not made anew, so that the selection stays. */
    private void show(Table list) {
        List<Row> rows = parts.rows();
        List<String> selected = Stream.of(list.getSelection())
                .map(item -> ((Row) item.getData()).name())
                .toList();
        list.setItemCount(rows.size());
        list.deselectAll();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            list.getItem(i).setData(row);
            list.getItem(i).setText(new String[] {
                row.offers(),
                row.state(),
                row.name(),
                row.jar().map(Path::toString).orElse("a feature")
            });
            if (selected.contains(row.name())) {
                list.select(i);
            }
        }
        Stream.of(list.getColumns()).forEach(TableColumn::pack);
        list.getColumn(0).setWidth(Math.min(list.getColumn(0).getWidth(), Widgets.characters(list, 14)));
    }
}
