package org.tieline.input.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Header;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.ColumnMatch;
import org.tieline.input.words.Unit;
import org.tieline.text.Problem;

/** An hourly.csv with a row for each day, and the hours across the columns. */
final class HoursAcross {
    /** A heading such as 7, H07, "Hora 7", 7h or 07:15. A workbook's time of day may come with its day 0. */
    private static final Pattern HOUR = Pattern.compile(
            "(?:(?:h|he|hr|hour|hora)[ _]?|1899-12-3\\d[ t])?(?<clock>\\d\\d?(?::[0-5]\\d)?)(?::00)?(?: ?h)?");

    /** The steps from one hour to the next in a day whose last hour is written as 00:00. */
    private static final int FEWEST_STEPS = 22;

    private final LooseTable table;
    private final int line;
    private final Sheet.Line headings;
    private final int[] hours;
    private final int area;

    private HoursAcross(LooseTable table, int line) {
        this.table = table;
        this.line = line;
        headings = table.lines().get(line);
        hours = hoursIn(headings);
        area = IntStream.range(0, headings.width())
                .filter(i -> ColumnMatch.of(headings.cell(i), table.columns)
                        .filter(match -> match.column().equals(LooseTable.AREA))
                        .isPresent())
                .findFirst()
                .orElse(-1);
    }

    /** Gives the table a row for each hour, if the hours run across its columns. */
    static void lengthen(LooseTable table) {
        IntStream.range(0, Math.min(table.lines().size(), Header.MOST_TITLE_ROWS + 1))
                .filter(line -> isOfHours(table.lines().get(line)))
                .findFirst()
                .ifPresent(line -> new HoursAcross(table, line).lengthen());
    }

    /** Whether a line has a whole day of times. A row of many small values differs in that its numbers do not count up. */
    private static boolean isOfHours(Sheet.Line line) {
        int[] hours = IntStream.of(hoursIn(line))
                .map(i -> Integer.parseInt(clock(line.cell(i)).orElseThrow().replaceFirst(":.*", "")))
                .toArray();
        return IntStream.range(1, hours.length)
                        .filter(h -> hours[h] == hours[h - 1] + 1)
                        .count()
                >= FEWEST_STEPS;
    }

    private static int[] hoursIn(Sheet.Line line) {
        return IntStream.range(0, line.width())
                .filter(i -> clock(line.cell(i)).isPresent())
                .toArray();
    }

    private static Optional<String> clock(String heading) {
        Matcher parts = HOUR.matcher(Spelling.bare(Spelling.shorten(heading)));
        return parts.matches() ? Optional.of(parts.group("clock")) : Optional.empty();
    }

    private void lengthen() {
        List<Sheet.Line> days = table.lines().stream()
                .skip(line + 1L)
                .filter(row ->
                        !row.isComment() && Unit.parse(row.cell(hours[0])).isEmpty())
                .toList();
        int date = IntStream.range(0, hours[0])
                .filter(i -> i != area && !days.isEmpty() && days.get(0).cell(i).matches("(?s).*\\d.{3,}\\d.*"))
                .findFirst()
                .orElse(-1);
        if (date < 0) {
            table.problems.error(table.place(headings), Problem.of("shapes.datesRequired"));
            return;
        }
        warnOfOtherColumns(date);
        table.problems.note(table.place(headings), Problem.of("shapes.hoursAcross"));
        turn(days, date);
    }

    private void warnOfOtherColumns(int date) {
        for (int i = 0; i < headings.width(); i++) {
            String heading = headings.cell(i);
            if (i != date
                    && i != area
                    && !heading.isEmpty()
                    && clock(heading).isEmpty()
                    && !Headings.isRemark(heading)) {
                table.problems.warning(
                        headings.where(table.sheet().place(), i, heading), Problem.of("cells.ignoredColumn"));
            }
        }
    }

    private void turn(List<Sheet.Line> days, int date) {
        var labels = new ArrayList<>(List.of("date", "hour"));
        if (area >= 0) {
            labels.add(LooseTable.AREA.name());
        }
        var turned = new TurnedRows(table.sheet().place(), headings.number(), labels);
        String demand = demandHeading();
        List<String> clocks = IntStream.of(hours)
                .mapToObj(i -> clock(headings.cell(i)).orElseThrow())
                .toList();
        for (Sheet.Line day : days) {
            for (int h = 0; h < hours.length; h++) {
                int index = hours[h];
                // A blank is an hour that the day lacks. Its reader tells a change of the clocks from a gap.
                if (!day.cell(index).isEmpty()) {
                    turned.put(
                            List.of(day.cell(date), clocks.get(h), day.cell(area))
                                    .subList(0, labels.size()),
                            i -> day.where(
                                    table.sheet().place(), i == 0 ? date : index, headings.cell(i == 0 ? date : index)),
                            new TurnedRows.Cell(demand, day, index, headings.cell(index)));
                }
            }
        }
        table.replace(line, turned.header(), turned.rows());
    }

    /** The values' heading, with the unit that the titles, the corner or the next row state. */
    private String demandHeading() {
        List<String> stated = Stream.of(
                        table.lines().subList(0, line).stream().flatMap(title -> title.cells().stream()),
                        headings.cells().stream().limit(hours[0]),
                        table.lines().get(line + 1).cells().stream().limit(hours[0] + 1L))
                .flatMap(cells -> cells)
                .flatMap(text -> Unit.namedIn(text).stream())
                .filter(word -> Unit.parse(word)
                        .filter(unit -> unit.is(Unit.POWER) || unit.is(Unit.ENERGY))
                        .isPresent())
                .distinct()
                .toList();
        if (stated.size() > 1) {
            table.problems.error(table.place(headings), Problem.of("shapes.unitsOfHours"));
        }
        return stated.isEmpty() ? "demand" : "demand (" + stated.get(0) + ")";
    }
}
