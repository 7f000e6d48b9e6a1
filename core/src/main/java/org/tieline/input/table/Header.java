package org.tieline.input.table;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.words.ColumnMatch;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * The row of a sheet that names its columns, below any titles.
 *
 * @param index its place among the sheet's lines
 * @param columns each column's position: by its name in the format, or by its heading where it has none
 * @param understood whether the table's rows can be read
 */
public record Header(int index, Map<String, Integer> columns, boolean understood) {
    public static final int MOST_TITLE_ROWS = 50;

    /** The index of the header: of the first lines, the one with the most of the table's headings. */
    public static int find(TableSpec spec, Sheet sheet) {
        int best = 0;
        long most = 0;
        for (int i = 0; i < Math.min(sheet.lines().size(), MOST_TITLE_ROWS + 1); i++) {
            Sheet.Line line = sheet.lines().get(i);
            Map<String, Integer> found = known(spec, line);
            // A title such as "# name" gives way to a true header.
            long score = found.isEmpty() ? 0 : 2L * found.size() - (line.cell(0).startsWith("#") ? 1 : 0);
            if (score > most) {
                most = score;
                best = i;
            }
            boolean hasAssets =
                    spec.open() && i == 0 && line.width() > 1 && !line.cell(0).endsWith(":");
            if (!line.cell(0).startsWith("#")
                    && hasRequired(spec, found)
                    && (hasAssets || found.size() == filled(line))) {
                return best;
            }
        }
        return best;
    }

    private static long filled(Sheet.Line line) {
        return IntStream.range(0, line.width())
                .filter(i -> !line.cell(i).isEmpty())
                .count();
    }

    /** Whether the sheet has the table's required headings. */
    public static boolean fits(TableSpec spec, Sheet sheet) {
        return !sheet.lines().isEmpty()
                && hasRequired(spec, known(spec, sheet.lines().get(find(spec, sheet))));
    }

    private static boolean hasRequired(TableSpec spec, Map<String, Integer> found) {
        return spec.columns().stream()
                .allMatch(column -> !spec.requires(column, found.keySet()) || found.containsKey(column.name()));
    }

    /**
     * The positions of the table's columns in a line. Of two headings for one column, the one spelt as in the format
     * wins, since the other may be an asset named "Stage".
     */
    private static Map<String, Integer> known(TableSpec spec, Sheet.Line line) {
        var found = new LinkedHashMap<String, Integer>();
        for (int i = 0; i < line.width(); i++) {
            String heading = line.cell(i);
            Column column = heading.chars().anyMatch(Character::isLetter)
                    ? Headings.find(heading, spec.columns()).orElse(null)
                    : null;
            Integer earlier = column == null ? null : found.putIfAbsent(column.name(), i);
            if (column != null
                    && earlier != null
                    && heading.equals(column.name())
                    && !heading.equals(line.cell(earlier))) {
                found.put(column.name(), i);
            }
        }
        return found;
    }

    /** Reads the header as a study of that format has it. A column that a later format added is the user's own. */
    static Header read(TableSpec newest, int format, Sheet sheet, Problems problems) {
        TableSpec spec = newest.inFormat(format);
        List<Column> later = format < 2 ? newest.ofFormat2() : List.of();
        int index = find(spec, sheet);
        Sheet.Line line = sheet.lines().get(index);
        Place row = sheet.place().atRow(line.number());
        Map<String, Integer> columns = known(spec, line);
        if (columns.isEmpty() && filled(line) == 1 && line.cell(0).matches("(?s).*[,;\t].*")) {
            problems.error(row, Problem.of("cells.rowInOneCell"));
            return new Header(index, columns, false);
        }
        rejectDataAbove(spec, sheet, index, problems);
        var positions = new HashSet<>(columns.values());
        var missing = new HashSet<>(spec.columns());
        missing.removeIf(column -> columns.containsKey(column.name()));
        boolean understood = hasRequired(spec, columns);
        boolean hasHeadings = !columns.isEmpty();
        for (int i = 0; i < line.width(); i++) {
            String heading = line.cell(i);
            if (heading.isEmpty() || positions.contains(i)) {
                continue;
            }
            Place place = row.inColumn(Spelling.shorten(heading), line.origins() == null ? i : -1);
            if (Headings.find(heading, later).isPresent()) {
                problems.warning(place, ofLaterFormat(heading, newest, line));
                continue;
            }
            Optional<Column> near = spec.open() ? Optional.empty() : meant(heading, spec, columns);
            List<Column> absent =
                    spec.columns().stream().filter(missing::contains).toList();
            Optional<Problem> wrongUnit = ColumnMatch.wrongUnit(heading, absent);
            boolean known = Headings.find(heading, spec.columns()).isPresent();
            boolean repeated = columns.putIfAbsent(heading, i) != null;
            if (spec.open() ? repeated && !Headings.isRemark(heading) : known) {
                problems.error(place, Problem.of("cells.columnTwice"));
            } else if (near.isEmpty()
                    && wrongUnit.isPresent()
                    && missing.removeIf(column -> spec.requires(column, columns.keySet())
                            && ColumnMatch.byWords(heading, List.of(column)).isPresent())) {
                problems.error(place, wrongUnit.get());
            } else if (near.isEmpty() && wrongUnit.isPresent() && !spec.open()) {
                problems.warning(
                        place,
                        wrongUnit
                                .get()
                                .because(Text.of(
                                        "cells.ignoredSince",
                                        "cause",
                                        wrongUnit.get().cause())));
            } else if (near.isPresent()) {
                problems.error(place, CellText.nearly(near.get()));
                understood &= !missing.remove(near.get());
            } else if (!spec.open() && ColumnMatch.of(heading, absent).isPresent()) {
                problems.warning(
                        place,
                        Problem.of(
                                "cells.takenForNote",
                                "column",
                                ColumnMatch.of(heading, absent)
                                        .orElseThrow()
                                        .column()
                                        .name()));
            } else if (!spec.open() && hasHeadings) {
                problems.warning(
                        place,
                        ColumnMatch.of(heading, later).isPresent()
                                ? ofLaterFormat(heading, newest, line)
                                : Problem.of("cells.ignoredColumn"));
            }
        }
        for (Column column : spec.columns()) {
            if (spec.requires(column, columns.keySet()) && missing.contains(column)) {
                problems.error(row.inColumn(column.name(), -1), missingColumn(spec));
            }
        }
        return new Header(index, columns, understood);
    }

    /** The warning for a column of format 2. A fuel with no amount burnt beside it is a note in any format. */
    private static Problem ofLaterFormat(String heading, TableSpec newest, Sheet.Line line) {
        boolean isNote = ColumnMatch.of(heading, newest.ofFormat2())
                        .filter(match -> match.column().name().equals("fuel"))
                        .isPresent()
                && !known(newest, line).containsKey("fuel_per_mwh");
        Problem ignored = Problem.of("cells.ignoredColumn");
        return isNote ? ignored : ignored.advising(Schema.TO_USE_FORMAT_2);
    }

    /**
     * The column that an unknown heading was probably meant to be. A text column that is already there is no candidate,
     * so "state" beside "stage" is taken for the user's own.
     */
    private static Optional<Column> meant(String heading, TableSpec spec, Map<String, Integer> found) {
        List<Column> candidates = spec.columns().stream()
                .filter(column -> column.type() != Column.Type.TEXT || !found.containsKey(column.name()))
                .toList();
        return Headings.nearly(heading, candidates);
    }

    public static Problem missingColumn(TableSpec spec) {
        return Problem.of(
                "cells.missingColumn",
                "columns",
                String.join(
                        ", ",
                        spec.columns().stream()
                                .filter(column -> spec.requires(column, Set.of()))
                                .map(Column::name)
                                .toList()));
    }

    private static boolean isAmount(String cell) {
        return Numeral.parse(cell) != null || NoLimit.isSpelt(cell, Schema.LINK_MAX);
    }

    /**
     * Reports rows of data above the header. Sorting a table can move its header down, and the rows above it would be
     * skipped as titles.
     */
    public static void rejectDataAbove(TableSpec spec, Sheet sheet, int index, Problems problems) {
        Sheet.Line header = sheet.lines().get(index);
        Map<String, Integer> columns = known(spec, header);
        for (Sheet.Line line : sheet.lines().subList(0, index)) {
            boolean complete = spec.columns().stream()
                    .filter(column -> spec.requires(column, columns.keySet()))
                    .allMatch(column -> {
                        String cell = line.cell(columns.getOrDefault(column.name(), -1));
                        return column.type() == Column.Type.TEXT ? !cell.isEmpty() : isAmount(cell);
                    });
            long numbers = IntStream.range(0, Math.min(line.width(), header.width()))
                    .filter(i -> !header.cell(i).isEmpty() && isAmount(line.cell(i)))
                    .count();
            boolean isData = spec.equals(Schema.STUDY)
                    ? Headings.find(line.cell(0), Schema.SETTINGS).isPresent() && line.width() > 1
                    : numbers > 0;
            if (complete && isData && !line.cell(0).startsWith("#")) {
                problems.error(
                        sheet.place().atRow(line.number()),
                        Problem.of("cells.dataAboveHeader", "row", header.number()));
            }
        }
    }
}
