package org.camlab.chip.api.judge;

import java.util.Optional;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.I2cListener;

/** Reports what is wrong with the shape of I2C transfers, and passes all that it hears on. */
public final class I2cJudge implements I2cListener {
    private final Optional<I2cListener> next;
    private final FindingSink findings;
    private long startPicos;
    private boolean open;
    private boolean addressed;
    private boolean cut;

    public I2cJudge(Optional<I2cListener> next, FindingSink findings) {
        this.next = next;
        this.findings = findings;
    }

    @Override
    public void start(long picos) {
        close();
        open = true;
        startPicos = picos;
        next.ifPresent(listener -> listener.start(picos));
    }

    @Override
    public void octet(long picos, int value) {
        addressed = true;
        if (next.isPresent()) {
            next.get().octet(picos, value);
        }
    }

    @Override
    public void acknowledge(long picos, boolean acked) {
        if (next.isPresent()) {
            next.get().acknowledge(picos, acked);
        }
    }

    @Override
    public void stop(long picos) {
        close();
        next.ifPresent(listener -> listener.stop(picos));
    }

    @Override
    public void joined(long picos) {
        next.ifPresent(listener -> listener.joined(picos));
    }

    @Override
    public void missedStart(long picos) {
        findings.report(PinRules.NO_START, picos, "", "");
    }

    @Override
    public void cut(long picos, int bits) {
        cut = true;
        if (open) {
            findings.report(
                    PinRules.BYTE_CUT, picos, bits + " bits of " + (addressed ? "a byte" : "an address"), "8 bits");
        }
        next.ifPresent(listener -> listener.cut(picos, bits));
    }

    @Override
    public void lost(long picos) {
        open = false;
        next.ifPresent(listener -> listener.lost(picos));
    }

    private void close() {
        if (open && !addressed && !cut) {
            findings.report(PinRules.NO_ADDRESS, startPicos, "", "");
        }
        open = false;
        addressed = false;
        cut = false;
    }
}
