package org.tieline.blocks;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.blocks.PeriodGrid.Slot;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * One area's hourly.csv, summed by period.
 *
 * @param series the headings of its further columns
 * @param means for each period, that of the demand and then those of the series
 * @param offset that of its first time, if it is read by a clock of its own
 */
record AreaLoad(
        String area,
        Place place,
        List<String> series,
        SortedMap<Slot, List<Mean>> means,
        LocalDateTime start,
        LocalDateTime end,
        @Nullable ZoneOffset offset,
        List<Problem> notes) {

    private static final int MINUTES_AN_HOUR = 60;

    /** Reads a table that has rows, and stops if anything is wrong with it. */
    static AreaLoad read(String area, InputTable table, PeriodGrid grid, HourlyClock.Reading reading) {
        var times = new TimeColumn(table);
        List<Column> series = seriesOf(table, times);
        var clock = new HourlyClock(times, reading, table.problems());
        List<Column> columns =
                Stream.concat(Stream.of(Schema.HOURLY_DEMAND), series.stream()).toList();
        boolean isEnergy = table.units().dependsOnHours(table.indexOf(Schema.HOURLY_DEMAND));
        double toMw = isEnergy ? (double) MINUTES_AN_HOUR / clock.step() : 1;
        var means = new TreeMap<Slot, List<Mean>>();
        for (int i = 0; i < clock.size(); i++) {
            Row row = clock.row(i);
            grid.cut(clock.start(i), clock.step(), (slot, minutes) -> {
                List<Mean> sums = means.computeIfAbsent(
                        slot,
                        empty ->
                                Stream.generate(Mean::new).limit(columns.size()).toList());
                add(row, columns, toMw, sums, minutes);
            });
        }
        table.problems().stopOnErrors();
        return new AreaLoad(
                area,
                table.place(),
                series.stream().map(Column::name).toList(),
                means,
                clock.start(0),
                clock.start(clock.size() - 1).plusMinutes(clock.step()),
                clock.ownOffset(),
                clock.notes());
    }

    /**
     * Adds a row's values. A series may be blank in all of a period, where the asset's own value then holds.
     *
     * @param toMw turns the demand, which is the first column, into a power
     */
    private static void add(Row row, List<Column> columns, double toMw, List<Mean> sums, int minutes) {
        long before = sums.get(0).minutes();
        for (int c = 0; c < columns.size(); c++) {
            Column column = columns.get(c);
            if (before > 0 && row.has(column) != (sums.get(c).minutes() > 0)) {
                row.error(column, Problem.of("blocks.partlyBlank"));
            } else if (row.has(column)) {
                sums.get(c).add(row.number(column) * (c == 0 ? toMw : 1), minutes);
            }
        }
    }

    private static List<Column> seriesOf(InputTable table, TimeColumn times) {
        var series = new ArrayList<Column>();
        var seen = new HashSet<String>();
        for (String heading : table.otherHeadings()) {
            Column rules = StudyTables.rulesOf(Schema.HOURLY, heading);
            int dot = heading.lastIndexOf('.');
            if (rules == null && heading.matches("(?s).+\\.\\p{L}[^.]*")) {
                table.headingError(
                        heading,
                        () -> Problem.of(
                                "timeInput.hourlyFixed", "column", Spelling.quote(heading.substring(dot + 1))));
            } else if (rules == null) {
                if (!times.uses(heading)) {
                    table.headingWarning(heading, Problem.of("blocks.ignoredColumn"));
                }
            } else if (rules.varies() == Column.Varies.BY_STAGE) {
                table.headingError(heading, () -> Problem.of("timeInput.hourlyByStage"));
            } else if (!seen.add(Spelling.loose(heading.substring(0, dot)) + "." + Headings.key(rules.name()))) {
                table.headingError(heading, () -> Problem.of("cells.columnTwice"));
            } else {
                series.add(rules.headed(heading));
                table.check(rules.headed(heading));
            }
        }
        return series;
    }

    /** The minutes that it has in each period. */
    SortedMap<Slot, Long> minutes() {
        var minutes = new TreeMap<Slot, Long>();
        means.forEach((slot, sums) -> minutes.put(slot, sums.get(0).minutes()));
        return minutes;
    }

    Text span() {
        return Text.of("blocks.span", "start", HourlyClock.show(start), "end", HourlyClock.show(end));
    }
}
