package org.tieline.input.shape;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.ColumnMatch;
import org.tieline.input.words.TypedHeading;
import org.tieline.input.words.Unit;
import org.tieline.text.Problem;

/** Moves into the headings a unit that a title or a column of its own states for demand, inflows or settings. */
final class StatedUnits {
    private static final Pattern HEADING = Pattern.compile("units?|unidad(es?)?");

    private StatedUnits() {}

    /** Whether a heading is that of a column of units. */
    static boolean isHeading(String heading) {
        return HEADING.matcher(Spelling.bare(heading)).matches();
    }

    /** The units, of the kinds that the table's values can have, that these texts name. */
    static List<String> namedIn(LooseTable table, Stream<String> texts) {
        Set<String> kinds = table.isOfInflows()
                ? Set.of(Unit.FLOW, Unit.VOLUME)
                : table.spec.equals(Schema.DEMAND) ? Set.of(Unit.POWER, Unit.ENERGY) : Set.of();
        return texts.flatMap(text -> Unit.namedIn(text).stream())
                .filter(word -> Unit.parse(word)
                        .filter(unit -> kinds.contains(unit.base()))
                        .isPresent())
                .distinct()
                .toList();
    }

    /** The cells above a line. */
    static Stream<String> titles(LooseTable table, int line) {
        return table.lines().subList(0, line).stream().flatMap(title -> title.cells().stream());
    }

    /** For a table with a row for each period or setting. */
    static void merge(LooseTable table) {
        int index = unitsColumn(table);
        if (table.spec.equals(Schema.STUDY) && index >= 0) {
            ofSettings(table, index);
        } else if (table.spec.equals(Schema.DEMAND) && table.has(Schema.DEMAND_MW)) {
            ofDemand(table, index);
        } else if (table.isOfInflows()) {
            ofInflows(table);
        }
    }

    /** For a sheet of several areas, which loses its titles when it is split. Each area may have its own column of units. */
    static void mergeTitles(LooseTable table) {
        if (unitsColumn(table) < 0) {
            merge(table);
        }
    }

    private static int unitsColumn(LooseTable table) {
        return IntStream.of(table.furtherColumns())
                .filter(i -> isHeading(table.header().cell(i)))
                .findFirst()
                .orElse(-1);
    }

    private static void ofDemand(LooseTable table, int column) {
        List<String> inColumn = namedIn(
                table, table.rows().stream().map(row -> row.cell(column)).distinct());
        List<String> stated = inColumn.isEmpty() ? namedIn(table, titles(table, table.headerIndex())) : inColumn;
        int index = table.indexOf(Schema.DEMAND_MW);
        String heading = table.header().cell(index);
        Unit own = TypedHeading.of(heading).unit();
        if (own == null && stated.size() == 1) {
            table.replace(table.header().with(index, heading + " (" + Unit.shown(stated.get(0)) + ")"), table.rows());
        } else if (own == null
                ? stated.size() > 1
                : inColumn.stream().flatMap(word -> Unit.parse(word).stream()).anyMatch(unit -> !unit.isSameAs(own))) {
            table.problems.error(table.place(table.header(), index), Problem.of("shapes.severalUnits"));
        }
        if (!inColumn.isEmpty()) {
            table.drop(i -> i == column);
        }
    }

    /** A title may as well speak of a reservoir's size, so it changes nothing. */
    private static void ofInflows(LooseTable table) {
        List<String> stated = namedIn(table, titles(table, table.headerIndex()));
        if (stated.size() == 1
                && !stated.get(0).equals(Unit.FLOW)
                && IntStream.of(table.furtherColumns())
                        .allMatch(i ->
                                TypedHeading.labelled(table.header().cell(i)).isEmpty())) {
            table.problems.warning(
                    table.place(table.header()), Problem.of("shapes.unitInTitle", "unit", Unit.shown(stated.get(0))));
        }
    }

    private static void ofSettings(LooseTable table, int column) {
        int setting = table.indexOf(Schema.SETTING);
        int value = table.indexOf(Schema.VALUE);
        List<Sheet.Line> rows = table.rows().stream()
                .map(row -> {
                    Unit unit = Unit.parse(row.cell(column)).orElse(null);
                    Column named = ColumnMatch.byWords(row.cell(setting), Schema.SETTINGS)
                            .filter(Column::isNumber)
                            .orElse(null);
                    // Beside 0.08 or 8%, a percent sign only says that the setting is a rate.
                    boolean restates =
                            unit != null && unit.isPercent() && row.cell(value).matches("-?0?([.,]\\d+)?|.*%");
                    if (setting < 0
                            || unit == null
                            || named == null
                            || restates
                            || !ColumnMatch.converts(unit, named)) {
                        return row;
                    }
                    return row.with(setting, named.name().replaceFirst("_per_.*", "") + " (" + row.cell(column) + ")");
                })
                .toList();
        table.replace(table.header(), rows);
        table.drop(i -> i == column);
    }
}
