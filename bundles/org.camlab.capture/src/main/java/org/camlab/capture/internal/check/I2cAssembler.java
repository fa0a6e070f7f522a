package org.camlab.capture.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.I2cListener;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Time;
import org.camlab.capture.internal.read.FileRules;
import org.camlab.capture.internal.read.OpenCapture;
import org.camlab.chip.api.judge.I2cJudge;

/** Gathers the bytes after each START into a transaction, and reports those that are cut off. */
final class I2cAssembler implements I2cListener {
    static final int MOST_BYTES = 1 << 20;

    private enum State {
        IDLE,
        /** Within a transfer whose START was not captured. */
        JOINED,
        OPEN
    }

    private final I2cFollower follower;
    private final OpenCapture capture;
    private final FindingSink findings;
    private final List<Integer> bytes = new ArrayList<>();
    private State state = State.IDLE;
    private boolean heard;
    private long beginPicos;
    private int header;
    private int acknowledges;
    private boolean acked;
    private boolean lastAcked;
    private boolean cut;

    private I2cAssembler(I2cFollower follower, OpenCapture capture, FindingSink findings) {
        this.follower = follower;
        this.capture = capture;
        this.findings = findings;
    }

    /** Where a capture's I2C traffic goes: past the judge, and then to the chip. */
    static I2cListener judged(ChipUnderTest tested, Port.I2c port, OpenCapture capture) {
        return new I2cJudge(
                Optional.of(new I2cAssembler(new I2cFollower(tested, port.address()), capture, tested.findings())),
                tested.findings());
    }

    @Override
    public void start(long picos) {
        finish(picos, false, true);
        begin(State.OPEN, picos);
    }

    @Override
    public void joined(long picos) {
        begin(State.JOINED, picos);
    }

    @Override
    public void octet(long picos, int value) {
        if (state == State.IDLE && !heard) {
            begin(State.JOINED, picos);
        }
        if (header < 0) {
            header = value;
        } else if (bytes.size() < MOST_BYTES) {
            bytes.add(value);
            lastAcked = false;
        } else {
            throw capture.fault("the transaction at " + Time.text(beginPicos) + " is longer than the limit of "
                    + MOST_BYTES + " bytes; are the clock and the data pin mapped rightly?");
        }
    }

    @Override
    public void acknowledge(long picos, boolean given) {
        if (acknowledges++ == 0) {
            acked = given;
        } else {
            lastAcked = given;
        }
    }

    @Override
    public void cut(long picos, int bits) {
        cut = true;
    }

    @Override
    public void stop(long picos) {
        finish(picos, true, true);
    }

    @Override
    public void lost(long picos) {
        if (state == State.OPEN) {
            findings.report(FileRules.ENDS, beginPicos, header < 0 ? "within the address" : "before its STOP", "");
        }
        finish(picos, false, false);
    }

    private void begin(State next, long picos) {
        state = next;
        heard = true;
        beginPicos = picos;
        header = -1;
        acknowledges = 0;
        acked = false;
        lastAcked = true;
        cut = false;
        bytes.clear();
    }

    private void finish(long picos, boolean stopped, boolean ended) {
        if (state == State.JOINED) {
            boolean inStep = header >= 0 && acked && ended && !cut && bytes.size() < Byte.SIZE;
            String guess = inStep ? "; if only its START is missing, it was: " + transaction(stopped) : "";
            findings.report(FileRules.BEGINS, beginPicos, "not applied" + guess, "");
        } else if (state == State.OPEN && header >= 0) {
            follower.follow(transaction(stopped), picos, ended, acknowledges > bytes.size());
        }
        state = State.IDLE;
    }

    private I2cTransaction transaction(boolean stopped) {
        return new I2cTransaction(beginPicos, header >> 1, (header & 1) != 0, acked, bytes, lastAcked, stopped);
    }
}
