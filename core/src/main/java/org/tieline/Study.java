package org.tieline;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.tieline.api.Options;
import org.tieline.api.Results;
import org.tieline.api.Round;
import org.tieline.input.read.StudyReader;
import org.tieline.model.study.Area;
import org.tieline.model.study.Link;
import org.tieline.run.local.LocalRun;
import org.tieline.text.Text;

/**
 * A valid study, and the entry point of the Java API. It is immutable, and can be solved any number of times.
 *
 * <pre>{@code
 * Study study = Study.read(Path.of("examples/central-america"));
 * Results results = study.solve(Options.defaults().withTolerance(1e-6));
 * System.out.println(results.summary().totalCost());
 * results.write(Path.of("results/central-america"));
 * }</pre>
 */
public final class Study {
    private final StudyReader.Contents contents;

    private Study(StudyReader.Contents contents) {
        this.contents = contents;
    }

    /**
     * Reads and validates a study with all of its areas' parts.
     *
     * @throws InputException listing the problems found
     */
    public static Study read(Path study) {
        return new Study(StudyReader.readAll(StudyReader.open(study)));
    }

    /** The name that results show. */
    public String name() {
        return contents.grid().settings().name();
    }

    /** The areas' names, transit areas included. */
    public List<String> areas() {
        return contents.grid().areas().stream().map(Area::name).toList();
    }

    /** The links' names. */
    public List<String> links() {
        return contents.grid().links().stream().map(Link::name).toList();
    }

    /** What looked like a slip in the input, but did not stop the reading. */
    public List<String> warnings() {
        return Text.english(contents.warnings());
    }

    /**
     * Solves the study. A run that stops at a limit still returns its best plan: see {@link Summary#status()}.
     *
     * @throws InputException if it cannot fit into this process's memory
     * @throws InfeasibleException if no plan meets the study's limits
     * @throws NoPlanException if a limit came before the first feasible plan
     * @throws TielineException if the solver fails
     */
    public Results solve(Options options) {
        return solve(options, round -> {});
    }

    /** Solves the study, and tells the bounds after each round, on the calling thread. */
    public Results solve(Options options, Consumer<Round> progress) {
        return LocalRun.solve(contents, options, progress);
    }
}
