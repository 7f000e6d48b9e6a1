package org.tieline.cli;

import java.io.PrintWriter;
import org.tieline.api.InfeasibleException;
import org.tieline.api.InputException;
import org.tieline.api.NoPlanException;
import org.tieline.api.Status;
import org.tieline.api.TielineException;
import org.tieline.cli.terminal.Terminal;

/** The exit codes, and the failure that leads to each. */
final class Exit {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int STOPPED = 4;

    private Exit() {}

    static int of(Status status) {
        return status == Status.CONVERGED ? OK : STOPPED;
    }

    /** Tells the user what went wrong, and returns the exit code. */
    static int report(Exception failure, PrintWriter err) {
        if (failure instanceof InputException input) {
            input.problems().forEach(problem -> err.println("error: " + Terminal.plain(problem)));
            return BAD_INPUT;
        }
        if (failure instanceof TielineException) {
            String.valueOf(failure.getMessage()).lines().forEach(line -> err.println("error: " + Terminal.plain(line)));
            return failure instanceof InfeasibleException
                    ? INFEASIBLE
                    : failure instanceof NoPlanException ? STOPPED : FAILED;
        }
        err.println("error: tieline failed: " + failure + ". Set TIELINE_DEBUG=1 for details to report.");
        if (System.getenv("TIELINE_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return FAILED;
    }
}
