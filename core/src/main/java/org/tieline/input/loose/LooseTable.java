package org.tieline.input.loose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.Header;
import org.tieline.input.table.Numeral;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.ColumnMatch;
import org.tieline.input.words.Vocabulary;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/** A sheet while it is being reshaped: its lines, which of them is the header, and what the headings seem to mean. */
public final class LooseTable {
    /** The column by which several areas share a sheet. */
    public static final Column AREA = Column.required("area", Column.Type.TEXT, "");

    /** How many lines are searched for a header that is too far down. */
    private static final int MOST_SEARCHED = 1000;

    /** How many cells of a line are looked at to tell whether it is the header. */
    private static final int MOST_SCORED = 200;

    public final TableSpec spec;
    public final Surroundings study;
    public final Problems problems;

    /** The columns that the table has in this study. */
    public final List<Column> columns;

    private Sheet sheet;
    private int header;
    private Map<Integer, ColumnMatch> matches;

    /** {@code shared} says that the sheet may hold several areas' rows. */
    public LooseTable(TableSpec spec, Sheet sheet, boolean shared, Surroundings study, Problems problems) {
        this.spec = spec;
        this.sheet = sheet;
        this.study = study;
        this.problems = problems;
        TableSpec current = spec.inFormat(study.format());
        columns = Stream.concat(current.columns().stream(), shared ? Stream.of(AREA) : Stream.empty())
                .toList();
        header = Header.find(current, sheet);
        if (!Header.fits(current, sheet)) {
            header = likeliestHeader();
        }
        matches = match(header());
    }

    private int likeliestHeader() {
        int best = header;
        int most = score(header());
        for (int i = 0; i < Math.min(lines().size(), Header.MOST_TITLE_ROWS + 1); i++) {
            int score = score(lines().get(i));
            if (score > most) {
                most = score;
                best = i;
            }
        }
        return best;
    }

    /** Counts the columns that a line names. Words alone count too, since the units may be in the next line. */
    private int score(Sheet.Line line) {
        return line.cell(0).startsWith("#")
                ? 0
                : (int) line.cells().stream()
                        .limit(MOST_SCORED)
                        .filter(cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)))
                        .flatMap(cell -> ColumnMatch.exact(cell, columns)
                                .map(ColumnMatch::column)
                                .or(() -> ColumnMatch.byWords(cell, columns))
                                .or(() -> Optional.of(Schema.NAME).filter(name -> line.width() > 1 && namesRows(cell)))
                                .stream())
                        .distinct()
                        .count();
    }

    /** What each heading means. One in other words counts only for a column that no heading names exactly. */
    private Map<Integer, ColumnMatch> match(Sheet.Line line) {
        var found = new TreeMap<Integer, ColumnMatch>();
        var absent = new ArrayList<>(columns);
        for (int i = 0; i < line.width(); i++) {
            int index = i;
            ColumnMatch.exact(line.cell(i), columns).ifPresent(match -> {
                found.put(index, match);
                absent.remove(match.column());
            });
        }
        for (int i = 0; i < line.width() && !absent.isEmpty(); i++) {
            int index = i;
            boolean ofAsset = isOfSeries() && line.cell(i).contains(".");
            if (!found.containsKey(i) && !ofAsset && !isOfNewerFormat(line.cell(i))) {
                ColumnMatch.of(line.cell(i), absent)
                        .filter(match -> suitsItsCells(match.column(), index))
                        .ifPresent(match -> found.put(index, match));
            }
        }
        if (columns.contains(Schema.NAME)
                && found.values().stream().noneMatch(match -> match.column().equals(Schema.NAME))) {
            IntStream.range(0, line.width())
                    .filter(i -> !found.containsKey(i) && namesRows(line.cell(i)))
                    .findFirst()
                    .ifPresent(i -> found.put(i, new ColumnMatch(Schema.NAME, null, 1)));
        }
        OwnNotes.remove(this, line, found);
        // Of two labels, such as "Nombre" and "Planta", the nearer is the column and the other is a note.
        Map<Column, Integer> nearest = new HashMap<>();
        found.values().forEach(match -> nearest.merge(match.column(), match.rank(), Math::min));
        found.values()
                .removeIf(
                        match -> !match.column().isNumber() && match.rank() > nearest.getOrDefault(match.column(), 0));
        return found;
    }

    private boolean namesRows(String heading) {
        return columns.contains(Schema.NAME) && Vocabulary.namesRowsOf(heading, spec);
    }

    private boolean isOfNewerFormat(String heading) {
        return study.format() < 2
                && ColumnMatch.exact(heading, spec.ofFormat2()).isPresent();
    }

    /** An optional column of numbers is not one of remarks, and a column of labels is not a reservoir's inflows. */
    private boolean suitsItsCells(Column column, int index) {
        if (column.required() || column.name().endsWith("stage")) {
            return true;
        }
        return column.isNumber()
                ? hasNumbers(header, index)
                        || rows().stream().allMatch(row -> row.cell(index).isEmpty())
                : spec.further() == null || !hasNumbers(header, index) || !Header.fits(spec, sheet);
    }

    /** Whether a column has any number below a line. */
    public boolean hasNumbers(int line, int index) {
        return lines().stream().skip(line + 1L).anyMatch(row -> Numeral.parse(row.cell(index)) != null);
    }

    public boolean hasRequiredColumns() {
        Set<String> present =
                matches.values().stream().map(match -> match.column().name()).collect(Collectors.toSet());
        return spec.columns().stream()
                .allMatch(column -> !spec.requires(column, present) || present.contains(column.name()));
    }

    /** Refuses a table whose header has too many titles above it. */
    public void rejectLateHeader() {
        for (int i = Header.MOST_TITLE_ROWS + 1;
                !hasRequiredColumns() && i < Math.min(lines().size(), MOST_SEARCHED);
                i++) {
            if (score(lines().get(i)) > Math.max(score(header()), spec.open() || spec.equals(Schema.AREAS) ? 0 : 1)) {
                throw new InputException(
                        place(lines().get(i)), Problem.of("limits.titleRows", "limit", Header.MOST_TITLE_ROWS));
            }
        }
    }

    public Map<Integer, ColumnMatch> matches() {
        return matches;
    }

    /** The position of the column of this name; -1 where there is none. */
    public int indexOf(Column column) {
        return matches.entrySet().stream()
                .filter(match -> match.getValue().column().name().equals(column.name()))
                .min(Comparator.comparing(
                        match -> !header().cell(match.getKey()).equals(column.name())))
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    public boolean has(Column column) {
        return indexOf(column) >= 0;
    }

    /** Whether its rows are for stages, as those of periods.csv, demand.csv and inflows.csv are. */
    public boolean isByStage() {
        return spec.column(Schema.STAGE.name()).isPresent();
    }

    /** Whether its further columns are inflows. */
    public boolean isOfInflows() {
        return isByStage() && spec.further() != null;
    }

    /** Whether its further columns are headed as in Solar.max_mw. */
    public boolean isOfSeries() {
        return spec.equals(Schema.SERIES) || spec.equals(Schema.HOURLY);
    }

    public boolean hasStageRanges() {
        return isByStage() && (has(Schema.FIRST_STAGE) || has(Schema.LAST_STAGE));
    }

    /** The positions of the headings that are neither columns of the format nor remarks. */
    public int[] furtherColumns() {
        return IntStream.range(0, header().width())
                .filter(i ->
                        !matches.containsKey(i) && !header().cell(i).isEmpty() && !Headings.isRemark(header().cell(i)))
                .toArray();
    }

    public Sheet sheet() {
        return sheet;
    }

    public List<Sheet.Line> lines() {
        return sheet.lines();
    }

    public int headerIndex() {
        return header;
    }

    public Sheet.Line header() {
        return lines().get(header);
    }

    /** The lines below the header, with their comments. */
    public List<Sheet.Line> rows() {
        return lines().subList(header + 1, lines().size());
    }

    /** Replaces all from a line on with a header and its rows. */
    public void replace(int line, Sheet.Line headings, List<Sheet.Line> rows) {
        var lines = new ArrayList<>(lines().subList(0, line));
        lines.add(headings);
        lines.addAll(rows);
        sheet = new Sheet(sheet.place(), lines, sheet.separator());
        header = line;
        matches = match(headings);
    }

    public void replace(Sheet.Line headings, List<Sheet.Line> rows) {
        replace(header, headings, rows);
    }

    /** Blanks some columns, so that the others keep their numbers. */
    public void drop(IntPredicate dropped) {
        UnaryOperator<Sheet.Line> without = line -> line.isComment()
                ? line
                : line.with(IntStream.range(0, line.cells().size())
                        .mapToObj(i -> dropped.test(i) ? "" : line.cell(i))
                        .toList());
        replace(without.apply(header()), rows().stream().map(without).toList());
    }

    public Place place(Sheet.Line line) {
        return sheet.place().atRow(line.number());
    }

    public Place place(Sheet.Line line, int index) {
        return line.where(
                sheet.place(),
                index,
                header().cell(index).isEmpty() ? String.valueOf(index + 1) : header().cell(index));
    }
}
