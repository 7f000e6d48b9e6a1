package org.tieline.area.plant;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/**
 * Refuses a plant with no limit that is paid more for its power than it may cost to be rid of that power: the study
 * would have no least cost. The rule sees only the public tables and one area's own, so it refuses what might be
 * unbounded, whatever other areas hold. Hydro needs no such rule, since an area's water is finite.
 */
public final class UnboundedGains {
    private final Grid grid;
    private final AreaData area;
    private final SeriesOverrides series;

    private UnboundedGains(AreaSheets sheets, AreaData area) {
        grid = sheets.grid();
        series = sheets.series();
        this.area = area;
    }

    public static void reject(AreaSheets sheets, AreaData area, Plants plants) {
        new UnboundedGains(sheets, area).reject(sheets.table(plants.table()), plants.list(), plants.costColumn());
    }

    private void reject(InputTable table, List<Generator> plants, Column costColumn) {
        double excessCost = grid.settings().excessCost();
        for (int p = 0; p < plants.size(); p++) {
            Generator plant = plants.get(p);
            Row row = table.rows().get(p);
            boolean mayGain = !plant.steady() || isPaidAndUnlimited(plant, 0);
            for (int t = 0; mayGain && t < grid.timeline().size(); t++) {
                Optional<Text> outlet = isPaidAndUnlimited(plant, t) ? endlessOutlet(t) : Optional.empty();
                if (outlet.isPresent()
                        || (isPaidAndUnlimited(plant, t) && plant.cost().at(t) < -excessCost)) {
                    series.error(row, List.of(costColumn, PlantSchema.PLANT_MAX), t, endlessGain(plant, t, outlet));
                    break;
                }
            }
        }
    }

    private Problem endlessGain(Generator plant, int t, Optional<Text> outlet) {
        Text cost = CellText.show(plant.cost().at(t));
        String name = Spelling.quote(plant.name());
        double excessCost = grid.settings().excessCost();
        return outlet.map(load -> Problem.of("assets.gainByWasting", "cost", cost, "plant", name, "outlet", load))
                .orElseGet(() -> Problem.of(
                        "assets.gainByDumping",
                        "cost",
                        cost,
                        "plant",
                        name,
                        "excessCost",
                        CellText.show(excessCost),
                        "least",
                        CellText.show(-excessCost)));
    }

    private static boolean isPaidAndUnlimited(Generator plant, int t) {
        return plant.cost().at(t) < 0 && Double.isInfinite(plant.maxMw().at(t));
    }

    /** A link's end that was refused is no area's. */
    private boolean owns(int area, int bus) {
        return bus >= 0 && grid.ownerOf(bus) == area;
    }

    /** A link or a load that can take any amount of the area's power in a period, as a message names it. */
    private Optional<Text> endlessOutlet(int t) {
        int index = grid.indexOf(area.name());
        return Stream.concat(
                        grid.links().stream()
                                .filter(link -> (owns(index, link.from())
                                                && Double.isInfinite(
                                                        link.maxMw().at(t)))
                                        || (owns(index, link.to())
                                                && Double.isInfinite(
                                                        link.maxReverseMw().at(t))))
                                .map(link -> Text.of("assets.link", "name", Spelling.quote(link.name()))),
                        area.assets().stream().flatMap(assets -> assets.unlimitedLoad(t).stream()))
                .findFirst();
    }
}
