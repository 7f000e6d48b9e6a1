package org.tieline.cli.command;

import org.tieline.api.InfeasibleException;
import org.tieline.api.InputException;
import org.tieline.api.NoPlanException;
import org.tieline.api.Status;
import org.tieline.api.TielineException;
import org.tieline.cli.terminal.Printer;
import org.tieline.text.Text;

/** The exit codes, and the failure that leads to each. */
public final class Exit {
    public static final int OK = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int INFEASIBLE = 3;
    public static final int STOPPED = 4;

    private Exit() {}

    public static int of(Status status) {
        return status == Status.CONVERGED ? OK : STOPPED;
    }

    /** Tells the user what went wrong, and returns the exit code. */
    public static int report(Exception failure, Printer err) {
        if (failure instanceof InputException input) {
            input.texts().forEach(err::error);
            return BAD_INPUT;
        }
        if (failure instanceof TielineException known) {
            known.text().in(err.language()).lines().map(Text::literal).forEach(err::error);
            return failure instanceof InfeasibleException
                    ? INFEASIBLE
                    : failure instanceof NoPlanException ? STOPPED : FAILED;
        }
        err.error(Text.of("cli.bug", "failure", failure));
        if (System.getenv("TIELINE_DEBUG") != null) {
            failure.printStackTrace(err.writer());
        }
        return FAILED;
    }
}
