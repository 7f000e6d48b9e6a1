package org.tieline.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** A sheet as a table of the format: its header is understood, and each of its cells has been checked. */
public final class InputTable {
    /** The most errors listed for one column. Any more are likely the same mistake again. */
    private static final int MOST_PER_COLUMN = 20;

    private final TableSpec spec;
    private final int format;
    private final List<Column> columns;
    private final List<Column> required;
    private final CellUnits units;
    private final BitSet ambiguous = new BitSet();
    private final Sheet sheet;
    private final Problems problems;
    private final Header header;
    private final NumberReader numbers;
    private final @Nullable Column[] rules;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Integer> errorsByColumn = new HashMap<>();
    private final BitSet keys = new BitSet();
    private @Nullable NameIndex names;
    private boolean doubted;
    private boolean guessed;

    private InputTable(
            TableSpec spec,
            int format,
            Sheet sheet,
            CellUnits units,
            Header header,
            DecimalMarkJudge study,
            Problems problems) {
        this.spec = spec;
        this.format = format;
        this.units = units;
        columns = spec.inFormat(format).columns();
        required = columns.stream()
                .filter(column -> spec.requires(column, header.columns().keySet()))
                .toList();
        this.sheet = sheet;
        this.header = header;
        this.problems = problems;
        numbers = new NumberReader(sheet.separator(), study);
        rules = new Column[header.columns().values().stream().reduce(-1, Math::max) + 1];
        header.columns().forEach((heading, index) -> rules[index] = StudyTables.rulesOf(spec, heading));
        for (int i = header.index() + 1; i < sheet.lines().size(); i++) {
            if (!sheet.lines().get(i).isComment()) {
                rows.add(new Row(this, sheet.lines().get(i)));
            }
        }
        spec.columns().stream().mapToInt(this::indexOf).filter(i -> i >= 0).forEach(keys::set);
        var remarks = new BitSet();
        header.columns().forEach((heading, index) -> remarks.set(index, Headings.isRemark(heading)));
        for (Row row : rows) {
            for (int i = 0; i < Math.min(rules.length, row.line().width()); i++) {
                Column column = rulesAt(row, i);
                if (column != null
                        && column.isNumber()
                        && !remarks.get(i)
                        && !row.line().numeric().get(i)) {
                    // A column's ceiling is in its own unit, so it says nothing of a number in another.
                    if (numbers.observe(
                            row.line().cell(i),
                            units.typedHeading(i) == null ? column : column.withCeiling(Double.POSITIVE_INFINITY))) {
                        ambiguous.set(i);
                    }
                }
            }
        }
    }

    /**
     * A table with no rows. {@code understood} is true for an optional table that is absent, and false for one that is
     * missing or unreadable.
     */
    public static InputTable empty(TableSpec spec, Place place, boolean understood, Problems problems) {
        return new InputTable(
                spec,
                Schema.VERSION,
                new Sheet(place, List.of()),
                CellUnits.NONE,
                new Header(0, Map.of(), understood),
                (separator, mark) -> null,
                problems);
    }

    public static InputTable checked(TableSpec spec, Sheet sheet, DecimalMarkJudge study, Problems problems) {
        return checked(spec, Schema.VERSION, sheet, CellUnits.NONE, study, problems);
    }

    /** A table of a study in that format, some of whose cells may be in other units. */
    public static InputTable checked(
            TableSpec spec, int format, Sheet sheet, CellUnits units, DecimalMarkJudge study, Problems problems) {
        InputTable table = sheet.lines().isEmpty()
                ? empty(spec, sheet.place(), true, problems)
                : new InputTable(
                        spec, format, sheet, units, Header.read(spec, format, sheet, problems), study, problems);
        if (spec.required() && table.rows.isEmpty() && table.isUnderstood()) {
            problems.error(sheet.place(), Problem.of("cells.noRows"));
            return empty(spec, sheet.place(), false, problems);
        }
        if (sheet.lines().isEmpty()) {
            problems.warning(sheet.place(), Problem.of("cells.empty"));
        }
        table.rows.forEach(table::check);
        SplitNumbers.warn(table);
        if (StudyTables.ALL_TABLES.contains(spec)) {
            PastedThousands.check(table, table.ambiguous);
            StatedCurrencies.report(table);
        }
        return table;
    }

    /** Drops the rows that name a scenario, with a warning. It is an error if that leaves none of a required table. */
    public InputTable withoutScenarios() {
        int all = rows.size();
        if (spec.columns().contains(Schema.SCENARIO) && rows.removeIf(row -> row.has(Schema.SCENARIO))) {
            if (rows.isEmpty() && spec.required()) {
                problems.error(place(), Problem.of("policy.input.onlyScenarios"));
                return empty(spec, place(), false, problems);
            }
            problems.warning(place(), Problem.of("policy.input.rowsIgnored", "count", all - rows.size()));
        }
        return this;
    }

    /** The decimal marks that a sheet's numbers show. */
    public static Set<Numeral.Mark> marksOf(TableSpec spec, int format, Sheet sheet, CellUnits units) {
        var unheard = new Problems();
        return sheet.lines().isEmpty()
                ? Set.of()
                : new InputTable(
                                spec,
                                format,
                                sheet,
                                units,
                                Header.read(spec, format, sheet, unheard),
                                (separator, mark) -> null,
                                unheard)
                        .numbers.marks();
    }

    private void check(Row row) {
        if (keys.isEmpty()) {
            return;
        }
        for (Column column : required) {
            // A row of demand.csv may give the reserve alone.
            boolean excused = column.equals(Schema.DEMAND_MW) && row.has(Schema.RESERVE_MW);
            if (indexOf(column) >= 0 && !row.has(column) && !excused) {
                row.error(column, Problem.of("cells.required"));
            }
        }
        Sheet.Line line = row.line();
        for (int i = 0; i < line.width(); i++) {
            String text = line.cell(i);
            if (!text.isEmpty()
                    && (!spec.open() || keys.get(i) || headerLine().cell(i).isEmpty())) {
                check(row, i, text);
            }
        }
    }

    /** Checks the cells of one of an open table's further columns, once it is known to be an asset's. */
    public void check(Column column) {
        int index = indexOf(column);
        rows.stream().filter(row -> row.has(column)).forEach(row -> check(row, index, row.text(column)));
    }

    private void check(Row row, int index, String text) {
        Column column = rulesAt(row, index);
        if (column == null) {
            if (headerLine().cell(index).isEmpty()) {
                checkUnheaded(row, index, text);
            }
            return;
        }
        Problem error = CellText.spreadsheetError(text).orElse(null);
        if (error == null && column.type() != Column.Type.TEXT) {
            NumberReader.Reading reading = read(row, index, column);
            if (reading.plain() == null) {
                error = reading.remark();
            } else if (reading.remark() != null && !doubted) {
                doubted = true;
                problems.warning(row.place(headingAt(index)), reading.remark());
            } else if (ambiguous.get(index) && !doubted && !guessed) {
                noteDecimalMark(row, index, column);
            }
        }
        if (error != null) {
            Problem cause = error;
            error(row, headingAt(index), () -> cause);
        }
    }

    /** Notes the first text that could be two numbers, unless it is read just as it stands. */
    private void noteDecimalMark(Row row, int index, Column column) {
        String text = row.line().cell(index);
        Numeral numeral = row.line().numeric().get(index) ? null : Numeral.parse(text);
        String plain = numeral != null && numeral.isAmbiguous()
                ? readAsTyped(row, index, column).plain()
                : null;
        if (plain != null && !text.contains(plain)) {
            guessed = true;
            problems.note(
                    row.place(headingAt(index)),
                    Problem.of("cells.twoNumbers", "value", Spelling.quote(text), "number", Text.number(plain)));
        }
    }

    /**
     * Checks a cell that has no heading. A number there is an error, since a decimal comma or a comma in a name pushes
     * cells to the right. Remarks in the margin get a warning, and the row numbers that data frames put first are
     * ignored.
     */
    private void checkUnheaded(Row row, int index, String text) {
        String column = String.valueOf(index + 1);
        Supplier<Place> place = () -> row.place(column, index);
        boolean shifted =
                sheet.separator() == ',' && index == headerLine().cells().size();
        if (index == 0 && text.matches("\\d+")) {
            return;
        }
        if (shifted || Numeral.parse(text) != null) {
            error(
                    column,
                    place,
                    () -> Problem.of(
                            "cells.noHeading", "value", Spelling.quote(text), "commas", sheet.separator() == ','));
        } else if (errorsByColumn.putIfAbsent("margin " + column, 0) == null) {
            problems.warning(place.get(), Problem.of("cells.unheadedColumn"));
        }
    }

    /** The rules of a cell; null in a column that is not the format's. A setting's value has the setting's. */
    @Nullable
    public Column rulesAt(Row row, int index) {
        Column column = index < rules.length ? rules[index] : null;
        return Schema.VALUE.equals(column)
                ? Headings.find(row.text(Schema.SETTING), Schema.settings(format))
                        .orElse(column)
                : column;
    }

    public NumberReader.Reading read(Row row, int index, Column column) {
        CellUnits.Scale scale = column.isNumber() ? units.scale(row, index) : null;
        String text = row.line().cell(index);
        boolean stored = row.line().numeric().get(index);
        return scale == null ? numbers.read(text, stored, column) : numbers.convert(text, stored, column, scale);
    }

    /** A cell's number before any conversion. */
    public NumberReader.Reading readAsTyped(Row row, int index, Column column) {
        CellUnits.Scale scale = units.scale(row, index);
        return scale == null
                ? read(row, index, column)
                : numbers.readIn(row.line().cell(index), row.line().numeric().get(index), column, scale.unit());
    }

    public CellUnits units() {
        return units;
    }

    /** A column's heading as the user typed it. */
    public String typedHeadingAt(int index) {
        return Objects.requireNonNullElse(
                units.typedHeading(index), headerLine().cell(index));
    }

    /** Where the user finds a line's cell in the column of this name. */
    Place where(Sheet.Line line, String column) {
        int index = header.columns().getOrDefault(column, -1);
        return line.where(place(), index, Objects.requireNonNullElse(units.typedHeading(index), column));
    }

    /** A column's name in the format, or else its heading. */
    public String headingAt(int index) {
        String heading = headerLine().cell(index);
        return spec.columns().stream()
                .filter(column -> indexOf(column) == index)
                .map(Column::name)
                .findFirst()
                .orElse(heading);
    }

    /** The headings that are not columns of the spec. */
    public List<String> otherHeadings() {
        return header.columns().keySet().stream()
                .filter(heading -> spec.columns().stream()
                        .noneMatch(column -> column.name().equals(heading)))
                .toList();
    }

    /** The rows by their names. The first call reports each name that is repeated. */
    public NameIndex names() {
        if (names != null) {
            return names;
        }
        names = new NameIndex(rows.stream().map(Row::name).toList());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int first = names.find(row.name());
            if (first != NameIndex.NONE && first != i) {
                row.error(
                        Schema.NAME,
                        Problem.of(
                                "cells.nameTwice",
                                "name",
                                Spelling.quote(row.name()),
                                "row",
                                rows.get(first).number()));
            }
        }
        return names;
    }

    void error(Row row, String column, Supplier<Problem> cause) {
        error(column, () -> row.place(column), cause);
    }

    private void error(String column, Supplier<Place> place, Supplier<Problem> cause) {
        if (errorsByColumn.merge(column, 1, Integer::sum) > MOST_PER_COLUMN || problems.isFull()) {
            problems.unlistedError();
        } else {
            problems.error(place.get(), cause.get());
        }
    }

    public void headingError(String heading, Supplier<Problem> cause) {
        if (errorsByColumn.merge("", 1, Integer::sum) > 5 * MOST_PER_COLUMN) {
            problems.unlistedError();
        } else {
            problems.error(headingPlace(heading), cause.get());
        }
    }

    public void headingWarning(String heading, Problem cause) {
        problems.warning(headingPlace(heading), cause);
    }

    Place headingPlace(String heading) {
        return where(headerLine(), heading);
    }

    public Sheet.Line headerLine() {
        return sheet.lines().get(header.index());
    }

    /**
     * Whether its header has every required column, and none misspelt. If not, checks that rely on its rows are
     * skipped, since they would only repeat that error.
     */
    public boolean isUnderstood() {
        return header.understood();
    }

    public int indexOf(Column column) {
        return header.columns().getOrDefault(column.name(), -1);
    }

    /** Whether any of its numbers can be read with only one decimal mark. */
    boolean provesDecimalMark() {
        return numbers.hasProof();
    }

    /** The version of its study's format. */
    public int format() {
        return format;
    }

    /** The columns of its spec that its study's format has. */
    public List<Column> columns() {
        return columns;
    }

    public TableSpec spec() {
        return spec;
    }

    public Sheet sheet() {
        return sheet;
    }

    public List<Row> rows() {
        return rows;
    }

    public Place place() {
        return sheet.place();
    }

    public Problems problems() {
        return problems;
    }
}
