package org.tieline.report.own;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.area.Dispatch;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.Figure;
import org.tieline.area.kind.ResultFile;
import org.tieline.input.StudyFiles;
import org.tieline.output.UnitText;
import org.tieline.results.own.AreaFiles;
import org.tieline.results.own.AreaResults;
import org.tieline.run.local.LocalRun;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** Results that a kind describes reach the area's files and report, though neither knows the kind. */
class NewKindResultsTest {
    private static final class Tank implements AssetResults {
        @Override
        public List<ResultFile> files() {
            var tank = new ResultFile.Asset("Tank 1", List.of(new double[] {1e-12}, new double[] {7.5}));
            return List.of(new ResultFile(
                    "tanks.csv",
                    false,
                    List.of(ResultFile.Field.quantity("level"), ResultFile.Field.price("value")),
                    List.of(tank)));
        }

        @Override
        public Map<String, Double> totals() {
            return Map.of("burnt_t", 42.5);
        }

        @Override
        public List<Figure> firstStage() {
            return List.of(new Figure.Note(Text.literal("Fill the tank.")));
        }

        @Override
        public List<Section> sections() {
            var store = new Figure.Store("Tank 1", 3, new double[] {0}, new double[] {0}, new double[] {9});
            return List.of(new Section(
                    "tanks",
                    Text.literal("Oil tanks"),
                    List.of(new Figure.Levels(
                            Text.literal("Oil in store"),
                            Text.EMPTY,
                            UnitText.TONNES,
                            Text.literal("Oil"),
                            Colour.BLACK,
                            Text.literal("All"),
                            List.of(store)))));
        }
    }

    @Test
    void filesTotalsAndFiguresArePublished() throws IOException {
        AreaResults usual = LocalRun.solve(
                        StudyFiles.smallest().read(), Options.defaults().withMethod(Method.CENTRAL), round -> {})
                .ownResults()
                .get(0);
        Dispatch plan = usual.dispatch();
        AreaResults results = AreaResults.of(
                usual.grid(),
                usual.outcome(),
                new Dispatch(plan.area(), plan.grossCost(), plan.nodeCosts(), plan.power(), List.of(new Tank())));

        var files = new HashMap<String, ByteArrayOutputStream>();
        AreaFiles.write(
                results,
                AreaReport.of(results).html(Language.EN),
                Language.EN,
                name -> files.computeIfAbsent(name, unused -> new ByteArrayOutputStream()));

        assertThat(text(files, "tanks.csv")).isEqualTo("stage,name,level,value\nt1,Tank 1,0,7.5\n");
        assertThat(text(files, "summary.json")).containsPattern("\"burnt_t\" ?: 42.5");
        assertThat(text(files, "report.html"))
                .containsSubsequence("Fill the tank.", "Dispatch by kind", "Oil tanks", "Oil in store");
    }

    private static String text(Map<String, ByteArrayOutputStream> files, String name) {
        return Objects.requireNonNull(files.get(name)).toString(StandardCharsets.UTF_8);
    }
}
