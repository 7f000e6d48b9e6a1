package org.tieline.input.calendar;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.SpreadsheetDates;
import org.tieline.input.table.SpreadsheetDates.Order;
import org.tieline.model.study.Stage;
import org.tieline.text.Text;

/**
 * The calendar months that a study's stages are, as their labels tell: 2027-01, Jan-27, 01/01/2027 or January.
 *
 * @param months one for each stage, up to the first that is not a month
 * @param whyNot what is wrong with that stage; null if all are months
 */
public record StageMonths(List<YearMonth> months, @Nullable Text whyNot) {
    /** The hours of 31 days, and of a clock change. */
    private static final int LONGEST_MONTH = 31 * 24 + 1;

    /** The year of labels that give none. Only the years between stages matter. */
    private static final int ANY_YEAR = 2000;

    public static StageMonths of(List<Stage> stages) {
        StageMonths dayFirst = read(stages, Order.DAY_FIRST);
        StageMonths monthFirst = read(stages, Order.MONTH_FIRST);
        return monthFirst.months.size() > dayFirst.months.size() ? monthFirst : dayFirst;
    }

    private static StageMonths read(List<Stage> stages, Order order) {
        var months = new ArrayList<YearMonth>();
        YearMonth before = YearMonth.of(ANY_YEAR - 1, Month.DECEMBER);
        for (Stage stage : stages) {
            String name = Spelling.quote(stage.label());
            YearMonth month = month(stage.label(), order, before).orElse(null);
            double hours =
                    stage.blocks().stream().mapToDouble(Stage.Block::hours).sum();
            if (month == null) {
                return new StageMonths(months, Text.of("timeInput.notAMonth", "stage", name));
            }
            if (!months.isEmpty() && !month.isAfter(before)) {
                return new StageMonths(months, Text.of("timeInput.notALaterMonth", "stage", name));
            }
            if (Math.round(hours) > LONGEST_MONTH) {
                return new StageMonths(
                        months, Text.of("timeInput.longerThanAMonth", "stage", name, "hours", CellText.show(hours)));
            }
            months.add(month);
            before = month;
        }
        return new StageMonths(months, null);
    }

    /** A month with no year is the next of that name. */
    private static Optional<YearMonth> month(String label, Order order, YearMonth before) {
        return MonthColumns.month(label)
                .map(month -> before.with(month).plusYears(month.compareTo(before.getMonth()) > 0 ? 0 : 1))
                .or(() -> SpreadsheetDates.parse(label.replaceFirst("^(\\d{4})[-_ ]?[mM]?(\\d\\d)$", "$1-$2"), order)
                        .filter(day -> day.day() == 1)
                        .map(day -> YearMonth.of(day.year(), day.month())));
    }

    /** How many times the year has turned between the first stage and this one. */
    public int yearsOn(int stage) {
        return months.get(stage).getYear() - months.get(0).getYear();
    }
}
