package org.camlab.capture.cli;

import java.util.List;
import org.camlab.capture.Capture;
import org.camlab.capture.CheckReport;
import org.camlab.capture.Transfer;

/** One way to print a check. Transfers are printed as they come, since there may be millions. */
sealed interface CheckOutput permits JsonOutput, TextOutput {
    void transfer(Transfer transfer);

    /** Prints all that follows the transfers. */
    void finish(Capture capture, CheckReport report, List<Expectation> expectations);

    /** Prints the channels instead of a check. */
    void channels(Capture capture);
}
