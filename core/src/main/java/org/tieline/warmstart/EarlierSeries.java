package org.tieline.warmstart;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.api.PeriodLabel;
import org.tieline.files.Sheet;
import org.tieline.study.Stage;
import org.tieline.study.Timeline;

/** One column of an earlier prices.csv or flows.csv, by the name of the area or link and the period's labels. */
final class EarlierSeries {
    private final Map<String, Map<PeriodLabel, Double>> values = new HashMap<>();

    EarlierSeries(Sheet sheet, String nameColumn, String valueColumn) {
        List<String> header =
                sheet.lines().isEmpty() ? List.of() : sheet.lines().get(0).cells();
        for (String column : List.of("stage", nameColumn, valueColumn)) {
            if (!header.contains(column)) {
                throw new InputException(sheet.place() + ", row 1, column " + column
                        + ": this column is missing, so it is no warm start.");
            }
        }
        for (Sheet.Line line : sheet.lines().subList(1, sheet.lines().size())) {
            Function<String, String> cell = column -> header.indexOf(column) < 0
                            || header.indexOf(column) >= line.cells().size()
                    ? ""
                    : line.cells().get(header.indexOf(column));
            Function<String, String> text = cell.andThen(EarlierSeries::unescaped);
            if (!cell.apply(valueColumn).isEmpty()) {
                double value = number(
                        cell.apply(valueColumn),
                        () -> sheet.place() + ", row " + line.number() + ", column " + valueColumn);
                Map<PeriodLabel, Double> own = values.computeIfAbsent(text.apply(nameColumn), name -> new HashMap<>());
                own.put(new PeriodLabel(text.apply("stage"), text.apply("block"), text.apply("scenario")), value);
                // The first row also stands for the scenarios, and then the blocks, that the earlier study lacked.
                own.putIfAbsent(new PeriodLabel(text.apply("stage"), text.apply("block"), ""), value);
                own.putIfAbsent(new PeriodLabel(text.apply("stage"), "", ""), value);
            }
        }
    }

    /** Results put an apostrophe before text that a spreadsheet would run. */
    private static String unescaped(String text) {
        return text.length() > 1 && text.charAt(0) == '\'' && "=+-@".indexOf(text.charAt(1)) >= 0
                ? text.substring(1)
                : text;
    }

    private static double number(String text, Supplier<String> place) {
        try {
            // Results have no thousands separators, so a comma is a spreadsheet's decimal mark.
            double value = new BigDecimal(text.replace(',', '.')).doubleValue();
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            // reported below
        }
        throw new InputException(place.get() + ": \"" + text + "\" is not a number.");
    }

    /** The series on a new timeline; empty if no stage matches. A stage with no match takes its nearest one's values. */
    Optional<double[]> on(Timeline timeline, String name) {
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
