package org.tieline.area.inflow;

import java.time.Month;
import java.time.Year;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.words.TypedHeading;
import org.tieline.input.words.Unit;
import org.tieline.text.Problem;

/** The units of a {@link WideHistory}. A row's own comes first, then that of a month's heading, and then the titles'. */
final class MonthlyUnits {
    private static final Pattern UNIT_HEADING = Pattern.compile("units?|unidad(e|es)?");
    private static final double HM3_PER_M3S_DAY = 0.0864;

    private final InputTable table;
    private final Map<Integer, Unit> byRow = new HashMap<>();
    private final Map<Month, Unit> byMonth = new EnumMap<>(Month.class);

    MonthlyUnits(InputTable table) {
        this.table = table;
    }

    static boolean isHeading(String heading) {
        return UNIT_HEADING.matcher(Headings.key(heading)).matches();
    }

    /** Reads a column that gives each row's unit. */
    void readColumn(Column column) {
        for (Row row : table.rows()) {
            if (row.has(column)) {
                parse(row.text(column))
                        .ifPresentOrElse(
                                unit -> byRow.put(row.number(), unit),
                                () -> row.error(
                                        column,
                                        Problem.of(
                                                "waterInput.notAnInflowUnit",
                                                "unit",
                                                Spelling.quote(row.text(column)))));
            }
        }
    }

    /** Reads the unit that a month's heading may state. */
    void readHeading(Month month, String heading) {
        TypedHeading.labelled(heading)
                .ifPresent(parts -> parse(parts.unit())
                        .ifPresentOrElse(
                                unit -> byMonth.put(month, unit),
                                () -> table.headingError(
                                        heading,
                                        () -> Problem.of(
                                                "waterInput.notAnInflowUnit", "unit", Spelling.quote(parts.unit())))));
    }

    /** Ends the reading of the headings, and says if anything is converted. */
    void finish() {
        if (byMonth.isEmpty() && byRow.isEmpty()) {
            readTitles();
        } else if (Stream.concat(byMonth.values().stream(), byRow.values().stream())
                .anyMatch(MonthlyUnits::converts)) {
            table.problems().note(table.place(), Problem.of("waterInput.monthlyVolumes"));
        }
    }

    /** A title may be about something else, so a conversion from its unit gets a warning. */
    private void readTitles() {
        List<Unit> stated = table.sheet().lines().stream()
                .takeWhile(line -> !line.equals(table.headerLine()))
                .flatMap(line -> line.cells().stream())
                .flatMap(text -> Unit.namedIn(text).stream())
                .flatMap(word -> parse(word).stream())
                .distinct()
                .toList();
        if (stated.size() > 1) {
            table.problems().error(table.place(), Problem.of("waterInput.unitsInTitles"));
        } else if (stated.size() == 1 && converts(stated.get(0))) {
            table.problems().warning(table.place(), Problem.of("waterInput.unitOfTitle"));
            List.of(Month.values()).forEach(month -> byMonth.put(month, stated.get(0)));
        }
    }

    /** What turns a row's value for a month into m³/s. A volume is spread over that month's days in that year. */
    double toM3s(Row row, String year, Month month) {
        Unit unit = byRow.getOrDefault(row.number(), byMonth.get(month));
        if (unit == null) {
            return 1;
        }
        boolean leap = year.matches("\\d{4}") && Year.isLeap(Long.parseLong(year));
        return unit.factor().doubleValue() / (unit.is(Unit.VOLUME) ? HM3_PER_M3S_DAY * month.length(leap) : 1);
    }

    private static boolean converts(Unit unit) {
        return unit.is(Unit.VOLUME) || !unit.isBase();
    }

    private static Optional<Unit> parse(String text) {
        return Unit.parse(text).filter(unit -> unit.is(Unit.FLOW) || unit.is(Unit.VOLUME));
    }
}
