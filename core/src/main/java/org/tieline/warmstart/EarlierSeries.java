package org.tieline.warmstart;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.api.PeriodLabel;
import org.tieline.files.Column;
import org.tieline.files.Respelling;
import org.tieline.files.ResultTable;
import org.tieline.study.Scenario;
import org.tieline.study.Stage;
import org.tieline.study.Timeline;

/** One column of an earlier prices.csv or flows.csv, by the name of the area or link and the period's labels. */
final class EarlierSeries {
    private final Map<String, Map<PeriodLabel, Double>> values = new HashMap<>();
    private final Timeline timeline;

    /** Takes the rows under the labels that a study has for them; its names are those of its areas, or its links. */
    EarlierSeries(
            List<ResultTable.Entry> rows,
            Column nameColumn,
            Column valueColumn,
            List<String> names,
            Timeline timeline) {
        this.timeline = timeline;
        UnaryOperator<String> name = Respelling.ofNames(names);
        UnaryOperator<String> stage = Respelling.ofStages(
                timeline.stages().stream().map(Stage::label).toList(),
                rows.stream().map(row -> row.period().stage()).distinct().toList());
        UnaryOperator<String> block = Respelling.ofNames(timeline.stages().stream()
                .flatMap(own -> own.blocks().stream())
                .map(Stage.Block::label)
                .distinct()
                .toList());
        UnaryOperator<String> scenario = Respelling.ofNames(
                timeline.scenarios().stream().map(Scenario::name).toList());
        for (ResultTable.Entry row : rows) {
            double value = row.number(valueColumn);
            if (!Double.isNaN(value)) {
                PeriodLabel written = row.period();
                var label = new PeriodLabel(
                        stage.apply(written.stage()), block.apply(written.block()), scenario.apply(written.scenario()));
                Map<PeriodLabel, Double> own =
                        values.computeIfAbsent(name.apply(row.text(nameColumn)), unused -> new HashMap<>());
                own.put(label, value);
                // The first row also stands for the scenarios, and then the blocks, that the earlier study lacked.
                own.putIfAbsent(new PeriodLabel(label.stage(), label.block(), ""), value);
                own.putIfAbsent(new PeriodLabel(label.stage(), "", ""), value);
            }
        }
    }

    /** The series in the study's periods; empty if no stage matches. A stage with no match takes its nearest one's values. */
    Optional<double[]> of(String name) {
        Map<PeriodLabel, Double> own = values.getOrDefault(name, Map.of());
        List<Stage> stages = timeline.stages();
        int[] known = IntStream.range(0, stages.size())
                .filter(k -> own.containsKey(new PeriodLabel(stages.get(k).label(), "", "")))
                .toArray();
        if (known.length == 0) {
            return Optional.empty();
        }
        double[] series = new double[timeline.size()];
        Arrays.setAll(series, t -> {
            String stage =
                    stages.get(nearest(known, timeline.nodeOf(t).stage())).label();
            PeriodLabel label = timeline.label(t);
            return Stream.of(
                            new PeriodLabel(stage, label.block(), label.scenario()),
                            new PeriodLabel(stage, label.block(), ""),
                            new PeriodLabel(stage, "", ""))
                    .flatMap(key -> Stream.ofNullable(own.get(key)))
                    .findFirst()
                    .orElseThrow();
        });
        return Optional.of(series);
    }

    private static int nearest(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        if (found >= 0) {
            return value;
        }
        int before = sorted[Math.max(0, -found - 2)];
        int after = sorted[Math.min(sorted.length - 1, -found - 1)];
        return Math.abs(value - before) <= Math.abs(after - value) ? before : after;
    }
}
