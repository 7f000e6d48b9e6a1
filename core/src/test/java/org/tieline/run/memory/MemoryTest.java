package org.tieline.run.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tieline.run.memory.MemoryCaps.NO_CAP;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.InputException;
import org.tieline.input.read.StudyReader;
import org.tieline.run.central.CentralProgram;
import org.tieline.text.Text;

class MemoryTest {
    private static final long GB = 1_000_000_000;

    /** At least 1 GB of heap and 3 GB beside it, and 10 GB in all to be expected. */
    private static final MemoryNeed NEED = new MemoryNeed(Text.literal("Solving this study"), GB, 3 * GB, 10 * GB);

    /** A count above the true one could refuse a study that fits. */
    @ParameterizedTest
    @ValueSource(strings = {"central-america", "six-countries", "late-rains", "shared-valley"})
    void countsNearlyAllVariablesAndNoMore(String example) throws IOException {
        StudyReader.Contents study = StudyReader.readAll(StudyReader.open(Path.of("../examples", example)));
        var mps = new StringWriter();
        CentralProgram.writeMps(study.grid(), study.areas(), mps);
        long columns = mps.toString()
                .lines()
                .filter(line -> line.matches(" \\S+ cost \\S+"))
                .count();
        assertThat(MemoryNeed.variables(study.grid(), study.areas())).isBetween(columns * 9 / 10, columns);
    }

    @Test
    void saysNothingWhereTheExpectedPeakFits() {
        assertThat(new MemoryCaps(GB, 10 * GB, 0, 13 * GB, 3 * GB).check(NEED)).isEmpty();
    }

    @Test
    void onlyWarnsWhereTheFloorFits() {
        assertThat(new MemoryCaps(GB, 4 * GB, 0, NO_CAP, 0).check(NEED))
                .singleElement()
                .asString()
                .contains("takes about 10 GB of memory, and may be killed", "gives 4 GB");
        assertThat(new MemoryCaps(GB, 2 * GB, 2 * GB, NO_CAP, 0).check(NEED)).hasSize(1);
        assertThat(new MemoryCaps(GB, NO_CAP, 0, 4 * GB, 3 * GB).check(NEED))
                .singleElement()
                .asString()
                .contains("may not fit: ulimit -v allows 4 GB, of which Java itself reserves 3 GB");
    }

    @Test
    void refusesBelowTheFloorAndNamesTheCapToRaise() {
        assertRefused(new MemoryCaps(GB / 2, 2 * GB, GB, NO_CAP, 0), "container or function gives 2 GB");
        assertRefused(new MemoryCaps(GB, NO_CAP, 0, 3 * GB, 2 * GB), "Raise ulimit -v");
        assertRefused(
                new MemoryCaps(GB / 2, NO_CAP, 0, NO_CAP, 0), "heap is 500 MB. Give Java more, as in JAVA_OPTS=-Xmx6g");
    }

    private static void assertRefused(MemoryCaps caps, String words) {
        assertThatThrownBy(() -> caps.check(NEED))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cannot fit", words);
    }
}
