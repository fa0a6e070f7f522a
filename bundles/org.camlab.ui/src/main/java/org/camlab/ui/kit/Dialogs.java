package org.camlab.ui.kit;

import java.nio.file.Path;
import java.util.Optional;
import org.camlab.io.Names;
import org.camlab.io.OutputFile;
import org.camlab.media.Pictures;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.bench.Shot;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.bench.Stage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Shell;

/** The file dialogs, and the work that follows each off the UI thread. */
public final class Dialogs {
    private static final String LABS = "*.toml";

    private Dialogs() {}

    public static void openScene(Shell shell, Bench bench) {
        ask(shell, SWT.OPEN, "Open a picture or a video as the scene", "", "*")
                .ifPresent(file -> bench.report(bench.set("scene.source", file.toString())));
    }

    /** Makes a control take a dropped lab file as the lab, and any other file as the scene. */
    public static void acceptDrops(Control control, Bench bench) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        for (int type : new int[] {DND.DragEnter, DND.DragOperationChanged}) {
            target.addListener(type, event -> event.detail = DND.DROP_COPY);
        }
        target.addListener(DND.Drop, event -> {
            if (event.data instanceof String[] files && files.length > 0) {
                if (Names.fold(files[0]).endsWith(".toml")) {
                    Signal.later(event.display, () -> bench.start(files[0]));
                } else {
                    bench.report(bench.set("scene.source", files[0]));
                }
            }
        });
    }

    public static void openLab(Shell shell, Bench bench) {
        ask(shell, SWT.OPEN, "Open a lab", "", LABS).ifPresent(file -> bench.start(file.toString()));
    }

    public static void savePicture(Shell shell, Bench bench, Shot shot, Stage stage) {
        ask(shell, SWT.SAVE, "Save the frame", Names.fold(stage.title()) + ".png", "*.png;*.pgm;*.tif;*.fits")
                .ifPresent(file -> bench.report(bench.submit(camera -> {
                            OutputFile.refuseOverwrite(file, camera.setup().inputs(camera.catalog()));
                            return camera.video();
                        })
                        .thenAcceptAsync(video -> Pictures.write(shot.frame(stage), video, file))));
    }

    public static void tell(Shell shell, int icon, String title, String message) {
        MessageBox box = new MessageBox(shell, icon | SWT.OK);
        box.setText(title);
        box.setMessage(message);
        box.open();
    }

    /** Asks for a file to open or to save; empty if the user cancels. */
    public static Optional<Path> ask(Shell shell, int style, String title, String name, String extensions) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFileName(name);
        dialog.setFilterExtensions(new String[] {extensions});
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
