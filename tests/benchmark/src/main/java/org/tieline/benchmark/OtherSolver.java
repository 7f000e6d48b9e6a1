package org.tieline.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A solver that shares no code with tieline, to check the optimum of a study's MPS file. */
enum OtherSolver {
    CLP("clp", "Optimal objective\\s+(\\S+)", "Stopped objective"),
    // A basic solution that is primal and dual feasible.
    GLPK("glpsol", "s bas \\d+ \\d+ f f (\\S+)", "TIME LIMIT EXCEEDED");

    private static final int MOST_SECONDS = 60;

    private final String program;
    private final Pattern optimum;
    private final Pattern timeLimit;

    OtherSolver(String program, String optimum, String timeLimit) {
        this.program = program;
        this.optimum = Pattern.compile(optimum);
        this.timeLimit = Pattern.compile(timeLimit);
    }

    static List<OtherSolver> installed() {
        List<String> folders = List.of(System.getenv("PATH").split(File.pathSeparator, -1));
        return Arrays.stream(values())
                .filter(solver ->
                        folders.stream().anyMatch(folder -> Files.isExecutable(Path.of(folder, solver.program))))
                .toList();
    }

    Measured solve(Path mps, Path scratch) throws IOException, InterruptedException {
        return switch (this) {
            case CLP -> Measured.run(scratch, program, mps, "-seconds", MOST_SECONDS, "-dualsimplex");
            case GLPK ->
                Measured.run(scratch, program, "--freemps", mps, "--tmlim", MOST_SECONDS, "--write", "/dev/stdout");
        };
    }

    String verdict(Measured run, double expected) {
        Matcher found = optimum.matcher(run.output());
        if (found.find()) {
            boolean same = Math.abs(Double.parseDouble(found.group(1)) - expected) <= 1e-6 * Math.abs(expected);
            return this + (same ? ", same optimum" : " DISAGREES: " + found.group(1));
        }
        return this + (timeLimit.matcher(run.output()).find() ? ", out of time" : " FOUND NO OPTIMUM");
    }
}
