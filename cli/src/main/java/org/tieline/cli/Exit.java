package org.tieline.cli;

import java.io.PrintWriter;
import org.tieline.api.InfeasibleException;
import org.tieline.api.InputException;
import org.tieline.api.NoPlanException;
import org.tieline.api.Status;
import org.tieline.api.TielineException;
import org.tieline.cli.terminal.Terminal;
import org.tieline.text.Language;
import org.tieline.text.Text;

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
    static int report(Exception failure, PrintWriter err, Language language) {
        if (failure instanceof InputException input) {
            input.texts().forEach(problem -> error(problem, err, language));
            return BAD_INPUT;
        }
        if (failure instanceof TielineException known) {
            known.text().in(language).lines().forEach(line -> error(Text.literal(line), err, language));
            return failure instanceof InfeasibleException
                    ? INFEASIBLE
                    : failure instanceof NoPlanException ? STOPPED : FAILED;
        }
        error(Text.of("cli.bug", "failure", failure), err, language);
        if (System.getenv("TIELINE_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    static void error(Text problem, PrintWriter err, Language language) {
        err.println(Terminal.plain(Text.of("cli.error", "problem", problem).in(language)));
    }
}
