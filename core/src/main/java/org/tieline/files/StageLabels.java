package org.tieline.files;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.tieline.files.Dates.Day;
import org.tieline.files.Dates.Order;

/** Finds the stages that a column names, even where a spreadsheet has turned 2027-01 into Jan-27 or 01/01/2027. */
final class StageLabels {
    private static final int AMBIGUOUS = -2;
    private static final String AS_TEXT = "Format the stage columns as text, and type the labels again";

    private final Lookup stages;
    private final Map<Order, Map<Day, Integer>> days = new EnumMap<>(Order.class);

    StageLabels(List<String> labels) {
        stages = new Lookup(labels);
    }

    /** Each row's stage, or {@link Lookup#NONE} where its cell is blank or names none, which is reported. */
    ToIntFunction<Row> of(Table table, Column column) {
        ToIntFunction<String> find =
                among(table.rows().stream().map(row -> row.text(column)).toList());
        return row -> {
            String label = row.text(column);
            int stage = find.applyAsInt(label);
            if (stage < 0 && !label.isEmpty() && Cells.spreadsheetError(label).isEmpty()) {
                row.error(column, () -> whyNot(label, stage));
            }
            return Math.max(stage, Lookup.NONE);
        };
    }

    /** The same for labels alone, with no report: one that is not found is below 0. */
    ToIntFunction<String> among(List<String> labels) {
        Set<String> distinct = new LinkedHashSet<>(labels);
        distinct.remove("");
        if (distinct.stream().allMatch(label -> stages.find(label) != Lookup.NONE)) {
            return stages::find;
        }
        Map<String, Integer> dated = asDates(distinct);
        return label -> dated.getOrDefault(label, byLabel(label));
    }

    /** A spreadsheet also turns 01 into 1. */
    private int byLabel(String label) {
        int stage = stages.find(label);
        return stage != Lookup.NONE || !label.matches("\\d+")
                ? stage
                : stages.find(label.startsWith("0") ? label.substring(1) : "0" + label);
    }

    /** A column is written in one order throughout, so the orders that find the most of its labels are the true ones. */
    private Map<String, Integer> asDates(Set<String> labels) {
        var best = new HashMap<String, Integer>();
        int most = 0;
        for (Order order : Order.values()) {
            var parsed = new HashMap<String, Day>();
            labels.forEach(label -> Dates.parse(label, order).ifPresent(day -> parsed.put(label, day)));
            for (Order stageOrder : parsed.isEmpty() ? new Order[0] : Order.values()) {
                Map<Day, Integer> known = days.computeIfAbsent(stageOrder, this::stageDays);
                var found = new HashMap<String, Integer>();
                parsed.forEach((label, day) -> found.put(label, find(day, known)));
                found.values().removeIf(stage -> stage == Lookup.NONE);
                if (found.size() > most) {
                    most = found.size();
                    best.clear();
                }
                if (found.size() == most) {
                    found.forEach((label, stage) -> best.merge(label, stage, (a, b) -> a.equals(b) ? a : AMBIGUOUS));
                }
            }
        }
        best.keySet().removeIf(label -> stages.find(label) != Lookup.NONE && !isContradicted(label, best));
        return best;
    }

    /** 01/02/2027 may be a stage's label, and still be another stage's day in a column that has the month first. */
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
        stage = known.getOrDefault(day.inAnyCentury(), Lookup.NONE);
        boolean fits = stage != Lookup.NONE && !stages.names().get(stage).matches("(?s).*\\d{4}.*");
        return fits ? stage : Lookup.NONE;
    }

    private Map<Day, Integer> stageDays(Order order) {
        var known = new HashMap<Day, Integer>();
        for (int i = 0; i < stages.names().size(); i++) {
            int stage = i;
            Dates.parse(stages.names().get(i), order).ifPresent(day -> {
                known.merge(day, stage, (a, b) -> Lookup.NONE);
                known.merge(day.inAnyCentury(), stage, (a, b) -> a.equals(b) ? a : Lookup.NONE);
            });
        }
        return known;
    }

    String whyNot(String label, int found) {
        String quoted = Spelling.quote(label);
        if (found == AMBIGUOUS) {
            return quoted + " may be either of two stages: a spreadsheet has turned the label into a date, whose day"
                    + " and month cannot be told apart. " + AS_TEXT;
        }
        String first = stages.names().get(0);
        boolean alike = shape(label).equals(shape(first));
        if (!alike
                && (looksLikeDate(label)
                        || (looksLikeDate(first) && shape(label).contains("0")))) {
            return quoted + " is not a stage of periods.csv, whose first is " + Spelling.quote(first)
                    + ". A spreadsheet may have turned labels into dates. " + AS_TEXT;
        }
        return quoted + " is not a stage of periods.csv" + stages.hint(label);
    }

    /** "1-Feb" is what becomes of the label 1-2. */
    private static boolean looksLikeDate(String label) {
        return Dates.isDate(label) || (shape(label).equals("0-a") && Dates.isDate(label + "-2000"));
    }

    private static String shape(String label) {
        return label.replaceAll("\\d+", "0").replaceAll("\\p{L}+", "a");
    }
}
