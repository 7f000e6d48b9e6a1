package org.tieline.input.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellAddress;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.Header;
import org.tieline.input.table.Sheet;
import org.tieline.input.write.CleanTables.Clean;
import org.tieline.text.Language;
import org.tieline.text.Place;
import org.tieline.text.Text;

/**
 * The starter study as a workbook to type in. It has a sheet for every table of the format and a column for all of
 * theirs, a note on each heading, and a drop-down list wherever a cell names something.
 */
final class StarterWorkbook {
    /** Each example has one title, so that the frozen rows leave room for the data. Rows count from 0 here. */
    private static final int BELOW_TITLE = 1;

    /** The last row that has drop-down lists, and whose names they offer. */
    private static final int LAST_ROW = 1999;

    /** How many further headings of corridors offer the links' names. */
    private static final int LINK_COLUMNS = 50;

    /** A quota is of a fuel, a plant or co2. Its list has only the fuels, so other names are not questioned. */
    private static final String OF = "of";

    /** The column of a table whose cells another column names. */
    private record Named(String table, String column) {}

    private final List<Clean> tables = new ArrayList<>();
    private final Language language;

    /** {@code examples} are the tables that have rows, each below a title and a header. */
    StarterWorkbook(List<Clean> examples, List<String> areas, Language language) {
        this.language = language;
        Schema.PUBLIC_TABLES.forEach(spec -> tables.add(complete("", spec, examples)));
        areas.forEach(area -> StudyTables.AREA_TABLES.forEach(spec -> tables.add(complete(area, spec, examples))));
    }

    /** A table with all of its columns. Those that its example lacks come last. */
    private Clean complete(String area, TableSpec spec, List<Clean> examples) {
        var lines = new ArrayList<>(examples.stream()
                .filter(example -> example.area().equals(area) && example.spec().equals(spec))
                .map(example -> example.sheet().lines())
                .findFirst()
                .orElse(List.of(new Sheet.Line(1, List.of(titleOfEmpty(spec))), new Sheet.Line(2, List.of()))));
        var headings = new ArrayList<>(lines.get(BELOW_TITLE).cells());
        spec.columns().stream()
                .map(Column::name)
                .filter(name -> !headings.contains(name))
                .forEach(headings::add);
        lines.set(BELOW_TITLE, new Sheet.Line(BELOW_TITLE + 1, headings));
        return TranslatedSheets.of(new Clean(area, spec, new Sheet(Place.of(spec.name()), lines)), language);
    }

    private String titleOfEmpty(TableSpec spec) {
        return "# "
                + Text.sentences(
                                Text.of("starter.optional"),
                                spec.open() ? Text.of("starter.furtherColumns") : Text.EMPTY)
                        .in(language);
    }

    void write(OutputStream out) throws IOException {
        WorkbookWriter.write(tables, language, this::addAids, out);
    }

    private void addAids(Worksheet sheet, Clean table) {
        int header = headerOf(table);
        for (Column column : table.spec().columns()) {
            int index = headings(table).indexOf(column.name());
            sheet.comment(header, index, StarterStudy.explain(column).in(language));
            if (column.type() == Column.Type.TEXT
                    && !List.of(Schema.VALUE, Schema.TIME).contains(column)) {
                // As text, a label such as 2027-01 is not turned into a date when it is typed.
                sheet.style(index).format("@").set();
            }
            // A list only advises: a name may be typed before its row is, or be that of another kind of thing.
            choices(table, column)
                    .ifPresent(list -> sheet.range(header + 1, index, LAST_ROW, index)
                            .validateWithListByFormula(list)
                            .allowBlank(true)
                            .showErrorMessage(!column.name().equals(OF))
                            .errorStyle(DataValidationErrorStyle.WARNING)
                            .errorTitle(Text.of("starter.notListed").in(language))
                            .error(Text.of("starter.keepUnlisted").in(language)));
        }
        if (table.spec().equals(Schema.CORRIDORS)) {
            int first = headings(table).size();
            sheet.range(header, first, header, first + LINK_COLUMNS - 1)
                    .validateWithListByFormula(range(table, new Named("links", "name")))
                    .allowBlank(true);
        }
        List<Sheet.Line> lines = table.sheet().lines();
        for (int row = header + 1; table.spec().equals(Schema.STUDY) && row < lines.size(); row++) {
            for (Column setting : Schema.SETTINGS) {
                if (setting.name().equals(lines.get(row).cell(0))) {
                    sheet.comment(row, 0, StarterStudy.explain(setting).in(language));
                }
            }
        }
    }

    /** The formula of a column's drop-down list. */
    private Optional<String> choices(Clean table, Column column) {
        if (column.type() == Column.Type.YES_NO) {
            return Optional.of("\"" + TranslatedSheets.yesOrNo(true, language) + ","
                    + TranslatedSheets.yesOrNo(false, language) + "\"");
        }
        if (column.equals(Schema.SETTING)) {
            return Optional.of(Schema.SETTINGS.stream().map(Column::name).collect(Collectors.joining(",", "\"", "\"")));
        }
        if (isLinkEnd(column)) {
            String buses = range(table, new Named("buses", "name"));
            return Optional.of(
                    "IF(COUNTA(%s)>0,%s,%s)".formatted(buses, buses, range(table, new Named("areas", "name"))));
        }
        return named(table, column).map(named -> range(table, named));
    }

    /** What a column's cells name. It goes by the heading, so it holds for every table that has such a column. */
    private static Optional<Named> named(Clean table, Column column) {
        if (table.spec().equals(Schema.PERIODS)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (column.name()) {
                    case "stage", "from_stage", "to_stage" -> new Named("periods", "stage");
                    case "block" -> new Named("periods", "block");
                    case "scenario", "parent" -> new Named("scenarios", "name");
                    case "from", "to" -> new Named(table.area().isEmpty() ? "areas" : "hydro", "name");
                    case "area" -> new Named("areas", "name");
                    case "downstream" -> new Named("hydro", "name");
                    case "fuel", OF -> new Named("fuels", "name");
                    case "bus" -> new Named("buses", "name");
                    case "name" -> table.spec().name().equals("loads") ? new Named("buses", "name") : null;
                    default -> null;
                });
    }

    /** A link's end is a bus, or an area that has none. Its list has only the buses once there are any. */
    private static boolean isLinkEnd(Column column) {
        return column.equals(Schema.LINK_FROM) || column.equals(Schema.LINK_TO);
    }

    /** The cells that a table's column can name, which are public or its own area's. */
    private String range(Clean from, Named named) {
        Clean table = tables.stream()
                .filter(other -> other.spec().name().equals(named.table()))
                .filter(other -> other.area().isEmpty() || other.area().equals(from.area()))
                .findFirst()
                .orElseThrow();
        String letters = CellAddress.convertNumToColString(headings(table).indexOf(named.column()));
        return "'" + (table.area() + " " + TranslatedSheets.name(table.spec(), language)).strip() + "'!$" + letters
                + "$" + (headerOf(table) + 2) + ":$" + letters + "$" + (LAST_ROW + 1);
    }

    private static List<String> headings(Clean table) {
        return table.sheet().lines().get(headerOf(table)).cells();
    }

    private static int headerOf(Clean table) {
        return Header.find(table.spec(), table.sheet());
    }
}
