package org.tieline.input.shape;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.tieline.input.loose.StageHours;
import org.tieline.input.schema.Schema;
import org.tieline.input.table.CellUnits;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.words.Unit;
import org.tieline.text.Problem;

/** Spreads an energy or a volume of water over the hours of its row's period. */
final class PeriodAmounts {
    private static final BigDecimal HM3_PER_M3S_HOUR = new BigDecimal("0.0036");
    private static final double ALL_HOURS = 1 - 1e-9;

    private record Stage(int index, String scenario) {}

    private final StageHours periods;
    private final ToIntFunction<String> stages;

    /** The hours of each stage that have rows for their blocks. */
    private final Map<Stage, Double> byBlock = new HashMap<>();

    private final Map<Row, Double> hoursByRow = new HashMap<>();

    PeriodAmounts(InputTable table, StageHours periods) {
        this.periods = periods;
        stages = periods.stagesAmong(
                table.rows().stream().map(row -> row.text(Schema.STAGE)).toList());
        table.rows().stream()
                .filter(row -> row.has(Schema.BLOCK) && row.has(Schema.DEMAND_MW))
                .forEach(row -> byBlock.merge(stageOf(row), hours(row), Double::sum));
    }

    CellUnits.Scale scale(Row row, Unit unit) {
        double hours = hoursByRow.computeIfAbsent(row, this::hours);
        // A row of no known period is reported or ignored elsewhere, so its value is never used.
        BigDecimal over = hours > 0 ? BigDecimal.valueOf(hours) : BigDecimal.ONE;
        boolean partly = !byBlock.isEmpty()
                && !row.has(Schema.BLOCK)
                && byBlock.getOrDefault(stageOf(row), hours) < ALL_HOURS * hours;
        return new CellUnits.Scale(
                unit,
                unit.factor(),
                unit.is(Unit.VOLUME) ? over.multiply(HM3_PER_M3S_HOUR) : over,
                partly ? value -> Problem.of("shapes.energyOfStage", "value", value) : null);
    }

    private Stage stageOf(Row row) {
        return new Stage(stages.applyAsInt(row.text(Schema.STAGE)), row.text(Schema.SCENARIO));
    }

    private double hours(Row row) {
        int stage = stages.applyAsInt(row.text(Schema.STAGE));
        return stage < 0 ? Double.NaN : periods.hours(stage, row.text(Schema.BLOCK));
    }
}
