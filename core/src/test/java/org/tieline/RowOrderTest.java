package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.testing.RandomStudy;
import org.tieline.testing.Rows;
import org.tieline.testing.Solved;
import org.tieline.testing.Tables;

/** Among plans of equal cost, the published one does not depend on the order of a study's rows. */
class RowOrderTest {
    @TempDir
    Path scratch;

    static Stream<Arguments> runs() {
        return Stream.of(Method.STABILIZED, Method.CENTRAL)
                .flatMap(method -> IntStream.of(1, 2, 3, 4, 5, 6).mapToObj(seed -> Arguments.of(method, seed)));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void shuffledRowsGiveTheSameFlowsPricesAndDispatch(Method method, int seed) {
        Solved written = solve(RandomStudy.of(seed), method, "written");
        Solved shuffled = solve(RandomStudy.of(seed).shuffled(seed), method, "shuffled");
        var files = new ArrayList<>(List.of("flows.csv", "prices.csv"));
        written.summary().areas().forEach(area -> {
            files.add("areas/" + area.name() + "/dispatch.csv");
            files.add("areas/" + area.name() + "/water.csv");
        });
        for (String file : files) {
            assertThat(rows(shuffled, file)).as(file).containsExactlyInAnyOrderElementsOf(rows(written, file));
        }
    }

    private Solved solve(Tables tables, Method method, String name) {
        Path folder = scratch.resolve(name);
        return Solved.of(
                tables.write(folder.resolve("study")), Options.defaults().withMethod(method), folder);
    }

    /** A deficit tier is named after its place in its table, so that name is left out. */
    private static List<Rows.Row> rows(Solved solved, String file) {
        List<Rows.Row> rows = Rows.read(solved.folder().resolve(file));
        rows.stream()
                .filter(row -> row.text("kind").equals("deficit"))
                .forEach(row -> row.cells().remove("name"));
        return rows;
    }
}
