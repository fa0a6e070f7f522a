package org.camlab.ui.eclipse.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.camlab.lab.edit.OpenLab;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.eclipse.core.Places;
import org.camlab.ui.eclipse.core.Services;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.camlab.ui.host.Saving;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The labs that run in this workbench. The views follow the one whose editor, Console or launch was selected last. */
@Component(service = RunningLabs.class)
public final class RunningLabs implements IWorkbenchListener, IPartListener2 {
    private final List<LabProcess> processes = new CopyOnWriteArrayList<>();
    private final IWorkbench workbench = PlatformUI.getWorkbench();
    private final Display display = workbench.getDisplay();
    private final Bench bench;
    private volatile boolean leaving;

    /** For Declarative Services. */
    @Activate
    public RunningLabs(@Reference WorkbenchLab lab) {
        bench = lab.bench();
        bench.startWith(LabShortcut::run);
        workbench.addWorkbenchListener(this);
        DebugUITools.getDebugContextManager().addDebugContextListener(event -> {
            if (event.getContext() instanceof IStructuredSelection selection) {
                Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), ILaunch.class))
                        .ifPresent(this::show);
            }
        });
    }

    public static RunningLabs get() {
        return Services.get(RunningLabs.class);
    }

    /** Those that have been powered on and have not been stopped, oldest first. */
    List<LabProcess> running() {
        return processes.stream()
                .filter(process -> process.isAlive() && process.lab().isPresent())
                .toList();
    }

    Optional<LabProcess> of(ILaunch launch) {
        return running().stream()
                .filter(process -> process.launch().equals(launch))
                .findFirst();
    }

    void show(ILaunch launch) {
        of(launch).flatMap(LabProcess::lab).ifPresent(bench::show);
    }

    /** Running a configuration again starts its lab afresh. */
    void stopRunsOf(ILaunchConfiguration configuration) {
        processes.stream()
                .filter(process -> configuration.equals(process.launch().getLaunchConfiguration()))
                .forEach(LabProcess::destroy);
    }

    void add(LabProcess process) {
        processes.add(process);
    }

    void remove(LabProcess process) {
        processes.remove(process);
    }

    void started(LabProcess process) {
        show(process.launch());
        Signal.later(
                display,
                () -> Stream.of(workbench.getWorkbenchWindows())
                        .forEach(window -> window.getPartService().addPartListener(this)));
    }

    /** Turns the views to another lab, and waits until changes that no editor holds are saved or given up. */
    void ended(LabProcess process) {
        OpenLab lab = process.lab().orElseThrow();
        bench.forget(lab);
        if (bench.lab().isEmpty()) {
            running().stream().reduce((older, newer) -> newer).ifPresent(other -> show(other.launch()));
        }
        if (!leaving && heldByNoEditor(lab)) {
            display.syncCall(() -> Saving.insist(shell(), lab)).join();
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof IEditorPart editor
                && Places.path(editor.getEditorInput()).isPresent()) {
            Optional<Path> file = Places.path(editor.getEditorInput());
            if (bench.lab()
                    .filter(shown -> shown.document().file().equals(file))
                    .isEmpty()) {
                running().stream()
                        .flatMap(process -> process.lab().stream())
                        .filter(lab -> lab.document().file().equals(file))
                        .findFirst()
                        .ifPresent(bench::show);
            }
        }
    }

    @Override
    public boolean preShutdown(IWorkbench closing, boolean forced) {
        for (LabProcess process : running()) {
            OpenLab lab = process.lab().orElseThrow();
            if (!forced && heldByNoEditor(lab) && !awaited(Saving.settle(shell(), lab))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void postShutdown(IWorkbench closed) {
        leaving = true;
        processes.forEach(LabProcess::destroy);
    }

    private static boolean heldByNoEditor(OpenLab lab) {
        return !(lab.document() instanceof EditorDocument) && lab.document().modified();
    }

    private static Shell shell() {
        return Places.page().getWorkbenchWindow().getShell();
    }

    /** The workbench needs its answer at once, and the saving needs the UI thread meanwhile. */
    private boolean awaited(CompletableFuture<Boolean> answer) {
        while (!answer.isDone()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        return answer.join();
    }
}
