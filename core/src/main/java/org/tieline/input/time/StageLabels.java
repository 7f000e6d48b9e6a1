package org.tieline.input.time;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.table.SpreadsheetDates;
import org.tieline.input.table.SpreadsheetDates.Day;
import org.tieline.input.table.SpreadsheetDates.Order;
import org.tieline.text.Problem;

/** Finds the stages that a column names, even where a spreadsheet has turned 2027-01 into Jan-27 or 01/01/2027. */
public final class StageLabels {
    private static final int AMBIGUOUS = -2;

    private final NameIndex stages;
    private final Map<Order, Map<Day, Integer>> days = new EnumMap<>(Order.class);

    public StageLabels(List<String> labels) {
        stages = new NameIndex(labels);
    }

    /** Each row's stage, or {@link NameIndex#NONE} where its cell is blank or names none, which is reported. */
    ToIntFunction<Row> of(InputTable table, Column column) {
        ToIntFunction<String> find =
                among(table.rows().stream().map(row -> row.text(column)).toList());
        table.rows().stream()
                .filter(row -> find.applyAsInt(row.text(column)) >= 0
                        && find.applyAsInt(row.text(column)) != stages.find(row.text(column)))
                .findFirst()
                .ifPresent(row -> row.note(
                        column,
                        Problem.of(
                                "timeInput.readAsStage",
                                "label",
                                Spelling.quote(row.text(column)),
                                "stage",
                                Spelling.quote(stages.names().get(find.applyAsInt(row.text(column)))))));
        return row -> {
            String label = row.text(column);
            int stage = find.applyAsInt(label);
            if (stage < 0
                    && !label.isEmpty()
                    && CellText.spreadsheetError(label).isEmpty()) {
                row.error(column, () -> whyNot(label, stage));
            }
            return Math.max(stage, NameIndex.NONE);
        };
    }

    /**
     * Finds the stage of each label in a column, and reports nothing. The result is below 0 for one that is not found.
     */
    public ToIntFunction<String> among(List<String> labels) {
        Set<String> distinct = new LinkedHashSet<>(labels);
        distinct.remove("");
        if (distinct.stream().allMatch(label -> stages.find(label) != NameIndex.NONE)) {
            return stages::find;
        }
        Map<String, Integer> dated = asDates(distinct);
        return label -> dated.getOrDefault(label, byLabel(label));
    }

    /** Finds a stage by its label, with or without a leading zero, since a spreadsheet turns 01 into 1. */
    private int byLabel(String label) {
        int stage = stages.find(label);
        return stage != NameIndex.NONE || !label.matches("\\d+")
                ? stage
                : stages.find(label.startsWith("0") ? label.substring(1) : "0" + label);
    }

    /**
     * Reads a column's labels as dates, and finds their stages. A column has one order of day and month throughout, so
     * the order that finds the most stages is taken. A label on which equally good orders disagree is ambiguous.
     */
    private Map<String, Integer> asDates(Set<String> labels) {
        var best = new HashMap<String, Integer>();
        int most = 0;
        for (Order order : Order.values()) {
            var parsed = new HashMap<String, Day>();
            labels.forEach(label -> SpreadsheetDates.parse(label, order).ifPresent(day -> parsed.put(label, day)));
            for (Order stageOrder : parsed.isEmpty() ? new Order[0] : Order.values()) {
                Map<Day, Integer> known = days.computeIfAbsent(stageOrder, this::stageDays);
                var found = new HashMap<String, Integer>();
                parsed.forEach((label, day) -> found.put(label, find(day, known)));
                found.values().removeIf(stage -> stage == NameIndex.NONE);
                if (found.size() > most) {
                    most = found.size();
                    best.clear();
                }
                if (found.size() == most) {
                    found.forEach((label, stage) -> best.merge(label, stage, (a, b) -> a.equals(b) ? a : AMBIGUOUS));
                }
            }
        }
        best.keySet().removeIf(label -> stages.find(label) != NameIndex.NONE && !isContradicted(label, best));
        return best;
    }

    /**
     * Whether a label is one stage as text and another as a date, as 01/02/2027 can be in a column that has the month
     * first.
     */
    private boolean isContradicted(String label, Map<String, Integer> dated) {
        int stage = dated.getOrDefault(label, AMBIGUOUS);
        return stage >= 0 && stage != stages.find(label);
    }

    private int find(Day day, Map<Day, Integer> known) {
        Integer stage = known.get(day);
        if (stage != null) {
            return stage;
        }
        // The stage itself may have no century.
        stage = known.getOrDefault(day.inAnyCentury(), NameIndex.NONE);
        boolean fits = stage != NameIndex.NONE && !stages.names().get(stage).matches("(?s).*\\d{4}.*");
        return fits ? stage : NameIndex.NONE;
    }

    private Map<Day, Integer> stageDays(Order order) {
        var known = new HashMap<Day, Integer>();
        for (int i = 0; i < stages.names().size(); i++) {
            int stage = i;
            SpreadsheetDates.parse(stages.names().get(i), order).ifPresent(day -> {
                known.merge(day, stage, (a, b) -> NameIndex.NONE);
                known.merge(day.inAnyCentury(), stage, (a, b) -> a.equals(b) ? a : NameIndex.NONE);
            });
        }
        return known;
    }

    public Problem whyNot(String label, int found) {
        String quoted = Spelling.quote(label);
        if (found == AMBIGUOUS) {
            return Problem.of("timeInput.eitherStage", "label", quoted);
        }
        String first = stages.names().get(0);
        boolean alike = shape(label).equals(shape(first));
        if (!alike
                && (looksLikeDate(label)
                        || (looksLikeDate(first) && shape(label).contains("0")))) {
            return Problem.of("timeInput.stageAsDate", "label", quoted, "first", Spelling.quote(first));
        }
        return stages.hint(Problem.of("timeInput.notAStage", "label", quoted), label);
    }

    /** Whether a label looks like a date, even one with no year: a spreadsheet turns the label 1-2 into "1-Feb". */
    private static boolean looksLikeDate(String label) {
        return SpreadsheetDates.isDate(label)
                || (shape(label).equals("0-a") && SpreadsheetDates.isDate(label + "-2000"));
    }

    private static String shape(String label) {
        return label.replaceAll("\\d+", "0").replaceAll("\\p{L}+", "a");
    }
}
