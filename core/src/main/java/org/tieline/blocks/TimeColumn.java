package org.tieline.blocks;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.table.SpreadsheetDates;
import org.tieline.input.table.SpreadsheetDates.Order;
import org.tieline.input.words.TypedHeading;
import org.tieline.text.Problem;

/** Reads the times of an hourly table, from one column, or from a column of dates and one of hours. */
final class TimeColumn {
    /** A row's time, as its clock showed it. */
    record Stamp(
            Row row,
            LocalDateTime time,
            boolean isHour24,
            @Nullable ZoneOffset offset) {}

    private static final Pattern DATE_HEADING =
            Pattern.compile("time|date|fecha|data|datetime|timestamp|fechay?hora|datae?hora|instante");
    private static final Pattern HOUR_HEADING = Pattern.compile("hour|hora|horario|tiempo|tempo|he|hourending");

    private final InputTable table;

    /** The column that has the dates, and then any that has the hours. */
    private final List<Column> columns;

    TimeColumn(InputTable table) {
        this.table = table;
        Stream<Column> time = Stream.of(Schema.TIME).filter(column -> table.indexOf(column) >= 0);
        List<Column> found = Stream.of(headed(DATE_HEADING), time, headed(HOUR_HEADING))
                .flatMap(some -> some)
                .toList();
        // Beside a column of whole times, a date or an hour is only the user's own aid.
        columns = found.stream()
                .filter(column -> table.rows().stream().limit(2).anyMatch(row -> isWholeTime(row.text(column))))
                .findFirst()
                .map(List::of)
                .orElse(found.stream().limit(2).toList());
    }

    private Stream<Column> headed(Pattern words) {
        return table.otherHeadings().stream()
                .filter(heading ->
                        words.matcher(Headings.key(withoutBrackets(heading))).matches())
                .map(Schema.TIME::headed);
    }

    /** A heading such as "Fecha (dd/mm/aaaa)" without its hint. */
    private static String withoutBrackets(String heading) {
        return TypedHeading.bracketed(heading).map(TypedHeading.Labelled::label).orElse(heading);
    }

    private static boolean isWholeTime(String text) {
        return TimeText.parse(text).filter(time -> time.minute() > 0).isPresent();
    }

    boolean uses(String heading) {
        return columns.stream().anyMatch(column -> column.name().equals(heading));
    }

    /** The column at which mistakes in the times are reported. */
    Column column() {
        return columns.isEmpty() ? Schema.TIME : columns.get(columns.size() - 1);
    }

    /** The time of each row. It stops if any cannot be read. */
    List<Stamp> read() {
        if (columns.isEmpty()) {
            table.headingError(
                    Schema.TIME.name(), () -> Problem.of("cells.missingColumn", "columns", "time, demand_mw"));
            table.problems().stopOnErrors();
        }
        var texts = new ArrayList<TimeText>();
        var firstRows = new LinkedHashMap<String, Row>();
        String date = "";
        for (Row row : table.rows()) {
            // Beside a column of hours, a date may be given only in its first row.
            date = columns.size() > 1 && !row.has(columns.get(0)) ? date : row.text(columns.get(0));
            String text = columns.size() > 1 ? withoutMidnight(date) + " " + row.text(column()) : date;
            TimeText time = row.has(column()) ? TimeText.parse(text).orElse(null) : null;
            if (time == null) {
                row.error(
                        column(),
                        row.has(column())
                                ? Problem.of("blocks.notATime", "text", Spelling.quote(text))
                                : Problem.of("cells.required"));
            } else {
                texts.add(time);
                firstRows.putIfAbsent(time.date(), row);
            }
        }
        Map<String, LocalDate> dates = dates(firstRows);
        table.problems().stopOnErrors();
        var stamps = new ArrayList<Stamp>();
        for (TimeText text : texts) {
            LocalDateTime midnight =
                    Objects.requireNonNull(dates.get(text.date())).atStartOfDay();
            stamps.add(new Stamp(
                    table.rows().get(stamps.size()),
                    midnight.plusMinutes(text.minute()),
                    text.isHour24(),
                    text.offset()));
        }
        return stamps;
    }

    private static String withoutMidnight(String date) {
        return date.replaceFirst("[ T]0?0:00(:00)?$", "");
    }

    /**
     * Reads all dates in one order of day and month: the one that reads the most, and then puts them closest together,
     * since hourly data has every day.
     */
    private Map<String, LocalDate> dates(Map<String, Row> firstRows) {
        Comparator<Map<String, LocalDate>> better = Comparator.<Map<String, LocalDate>>comparingInt(
                        dates -> -dates.size())
                .thenComparingLong(TimeColumn::span);
        List<Map<String, LocalDate>> readings = Stream.of(Order.values())
                .map(order -> dates(firstRows, order))
                .distinct()
                .sorted(better)
                .toList();
        Map<String, LocalDate> best = readings.get(0);
        Map<String, LocalDate> next = readings.size() > 1 ? readings.get(1) : Map.of();
        Column column = columns.get(0);
        firstRows.forEach((text, row) -> {
            if (!best.containsKey(text)) {
                row.error(column, Problem.of("blocks.notInCalendar", "text", Spelling.quote(row.text(column))));
            }
        });
        firstRows.entrySet().stream()
                .filter(date -> next.size() == firstRows.size()
                        && !Objects.equals(best.get(date.getKey()), next.get(date.getKey())))
                .findFirst()
                .ifPresent(date -> {
                    String quoted = Spelling.quote(date.getKey());
                    LocalDate read = best.get(date.getKey());
                    if (better.compare(best, next) == 0) {
                        date.getValue()
                                .error(
                                        column,
                                        Problem.of(
                                                "blocks.ambiguous",
                                                "text",
                                                quoted,
                                                "one",
                                                String.valueOf(read),
                                                "other",
                                                String.valueOf(next.get(date.getKey()))));
                    } else if (best.values().stream().allMatch(day -> day.getDayOfMonth() <= 12)) {
                        date.getValue()
                                .warning(
                                        column,
                                        Problem.of("blocks.readAs", "text", quoted, "day", String.valueOf(read)));
                    }
                });
        return best;
    }

    private static Map<String, LocalDate> dates(Map<String, Row> firstRows, Order order) {
        var dates = new HashMap<String, LocalDate>();
        firstRows.keySet().forEach(text -> date(text, order).ifPresent(date -> dates.put(text, date)));
        return dates;
    }

    private static Optional<LocalDate> date(String text, Order order) {
        return SpreadsheetDates.parse(text, order)
                .filter(day -> YearMonth.of(day.year(), day.month()).isValidDay(day.day()))
                .map(day -> LocalDate.of(day.year(), day.month(), day.day()));
    }

    private static long span(Map<String, LocalDate> dates) {
        return dates.isEmpty()
                ? 0
                : ChronoUnit.DAYS.between(Collections.min(dates.values()), Collections.max(dates.values()));
    }
}
