package org.camlab.pipeline.internal.board;

import java.util.function.Supplier;
import org.camlab.board.api.StageModel;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.State;
import org.camlab.io.InputException;

/** A part's own code has thrown. The board takes the part out and goes on without it. */
public final class PartFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient ChipModel model;

    private PartFailure(ChipModel model, Throwable cause) {
        super(model.name() + " threw " + cause, cause);
        this.model = model;
    }

    /** Calls a part. A complaint about the user's input is not the part's failure. */
    public static <T> T guard(ChipModel model, Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException | PartFailure e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new PartFailure(model, e);
        }
    }

    public static void run(ChipModel model, Runnable call) {
        guard(model, () -> {
            call.run();
            return true;
        });
    }

    /** Calls a stage. The board cannot go on without one, so its failure is told as the user's error. */
    static <T> T guard(StageModel stage, Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new InputException("the stage " + stage.name() + " threw " + e + "; stop its bundle", e);
        }
    }

    /** Saves or restores a part's state, or names the part if it cannot. */
    static void keepState(ChipModel model, Chip chip, State state) {
        boolean kept;
        try {
            kept = guard(model, () -> chip.keepState(state));
        } catch (PartFailure failure) {
            throw new InputException(
                    failure.getMessage() + " over its state; "
                            + (state.restoring()
                                    ? "resume with the version of it that made the snapshot"
                                    : "tell its author"),
                    failure);
        }
        if (!kept) {
            throw new InputException("the chip " + model.name()
                    + " cannot save its state; swap in another, or use a version of it that has keepState");
        }
    }

    ChipModel model() {
        return model;
    }
}
