package org.tieline.run.central;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.api.Method;
import org.tieline.input.read.StudyReader;
import org.tieline.solver.highs.Solver;
import org.tieline.testing.Solved;
import org.tieline.testing.SyntheticGrid;
import org.tieline.testing.SyntheticSystem;

class CentralProgramTest {
    private static final SyntheticSystem SYSTEM = new SyntheticSystem(3, 4, 3, 8, 1);

    @TempDir
    Path scratch;

    private static Solver.Algorithm algorithm(Path study) {
        StudyReader.Contents contents = StudyReader.readAll(StudyReader.open(study));
        return new CentralProgram(contents.grid(), contents.areas()).algorithm();
    }

    @Test
    void aLargeMeshIsSolvedByInteriorPointsAndPassesTheAudit() {
        Path study = new SyntheticGrid(SYSTEM, 120).tables().write(scratch.resolve("study"));

        assertThat(algorithm(study)).isEqualTo(Solver.Algorithm.INTERIOR_POINT);
        assertThat(Solved.of(study, Solved.precisely(Method.CENTRAL), scratch)
                        .summary()
                        .pricesSettled())
                .isTrue();
    }

    @Test
    void aStudyWithNoGridKeepsTheSimplexMethod() {
        assertThat(algorithm(SYSTEM.tables().write(scratch.resolve("study"))))
                .isEqualTo(Solver.Algorithm.PRESOLVED_SIMPLEX);
    }
}
