package org.tieline.input.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Channel;
import org.tieline.model.assets.Generator;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;

/**
 * Limits of {@code inf}: how they are spelt, and where they would leave a study with no least cost.
 *
 * <p>Only plants and links can be paid for each unit without running out, since an area's water is finite. The rules
 * need only the public tables and one area's own, so they refuse what might be unbounded, whatever other areas hold.
 */
final class UnboundedGains {
    private final Grid grid;
    private final AreaData area;
    private final SeriesOverrides series;

    UnboundedGains(Grid grid, AreaData area, SeriesOverrides series) {
        this.grid = grid;
        this.area = area;
        this.series = series;
    }

    /** Refuses a link that is paid to carry any amount: power could go round in a circle for ever. */
    static void rejectEndlessGain(Row row, Link link, SeriesOverrides series) {
        int periods = series.periodsToCheck(row, Schema.LINK_COST, Schema.LINK_MAX, Schema.MAX_REVERSE);
        for (int t = 0; t < periods; t++) {
            boolean forward = Double.isInfinite(link.maxMw().at(t));
            if (link.cost().at(t) < 0
                    && (forward || Double.isInfinite(link.maxReverseMw().at(t)))) {
                Column limit = forward ? Schema.LINK_MAX : Schema.MAX_REVERSE;
                series.error(
                        row,
                        List.of(Schema.LINK_COST, limit),
                        t,
                        "with no limit and a cost of "
                                + CellText.show(link.cost().at(t)) + ", " + Spelling.quote(link.name())
                                + " could earn without end",
                        "Give " + limit.name() + " a number, or make the cost 0 or more");
                return;
            }
        }
    }

    /** Refuses a plant with no limit that is paid more for its power than it may cost to be rid of it. */
    void rejectEndlessGain(InputTable table, List<Generator> plants, Column costColumn) {
        double excessCost = grid.settings().excessCost();
        for (int p = 0; p < plants.size(); p++) {
            Generator plant = plants.get(p);
            Row row = table.rows().get(p);
            boolean mayGain =
                    series.periodsToCheck(row, costColumn, Schema.PLANT_MAX) > 1 || isPaidAndUnlimited(plant, 0);
            for (int t = 0; mayGain && t < grid.timeline().size(); t++) {
                Optional<String> outlet = isPaidAndUnlimited(plant, t) ? endlessOutlet(t) : Optional.empty();
                if (outlet.isPresent()
                        || (isPaidAndUnlimited(plant, t) && plant.cost().at(t) < -excessCost)) {
                    series.error(
                            row,
                            List.of(costColumn, Schema.PLANT_MAX),
                            t,
                            "with no limit and a cost of "
                                    + CellText.show(plant.cost().at(t)) + ", "
                                    + Spelling.quote(plant.name()) + " could earn without end by "
                                    + outlet.map(name ->
                                                    "wasting power through " + name + ", which has no limit either")
                                            .orElse("dumping power at an excess_cost_per_mwh of "
                                                    + CellText.show(excessCost)),
                            "Give max_mw a number, or make the cost "
                                    + CellText.show(outlet.isPresent() ? 0 : -excessCost) + " or more");
                    break;
                }
            }
        }
    }

    private static boolean isPaidAndUnlimited(Generator plant, int t) {
        return plant.cost().at(t) < 0 && Double.isInfinite(plant.maxMw().at(t));
    }

    /** A link or a pump that takes any amount of the area's power in a period. */
    private Optional<String> endlessOutlet(int t) {
        int index = grid.indexOf(area.name());
        return Stream.concat(
                        grid.links().stream()
                                .filter(link -> (link.from() == index
                                                && Double.isInfinite(
                                                        link.maxMw().at(t)))
                                        || (link.to() == index
                                                && Double.isInfinite(
                                                        link.maxReverseMw().at(t))))
                                .map(link -> "link " + Spelling.quote(link.name())),
                        area.channels().stream()
                                .filter(channel -> isEndlessPump(channel, t))
                                .map(channel -> "pump " + Spelling.quote(channel.name())))
                .findFirst();
    }

    private static boolean isEndlessPump(Channel channel, int t) {
        return channel.pumpMwPerM3s().at(t) > 0
                && (Double.isInfinite(channel.maxM3s().at(t)) || channel.aboveCostPerHm3() != null);
    }
}
