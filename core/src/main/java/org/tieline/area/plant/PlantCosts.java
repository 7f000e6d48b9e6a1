package org.tieline.area.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.table.CellText;
import org.tieline.input.table.Row;
import org.tieline.model.assets.AreaData;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Warns of plants whose cost is on the wrong side of a penalty, so that they run never or always. */
public final class PlantCosts {
    /** A plant's cost in some period, and the cell that holds its usual one. */
    private record Found(Row row, Column column, double cost, boolean burnsFuel) {}

    private PlantCosts() {}

    /**
     * Gives one warning, at the first plant whose cost passes a test in a period where its output is free to move.
     *
     * @param effect the warning, given the cost in words
     */
    public static void warn(AreaSheets sheets, AreaData area, DoublePredicate test, Function<Text, Problem> effect) {
        var found = new ArrayList<Found>();
        area.all(Plants.class).forEach(plants -> found.addAll(find(sheets, plants, test)));
        if (!found.isEmpty()) {
            Found first = found.get(0);
            Text number = CellText.show(first.cost());
            Problem problem = effect.apply(
                    first.row().number(first.column()) == first.cost()
                            ? number
                            : first.burnsFuel()
                                    ? Text.of("assets.costWithFuel", "cost", number)
                                    : Text.of("assets.costInSeries", "cost", number));
            first.row()
                    .warning(
                            first.column(),
                            found.size() == 1
                                    ? problem
                                    : problem.because(Text.of(
                                            "assets.likewise", "cause", problem.cause(), "count", found.size() - 1)));
        }
    }

    private static List<Found> find(AreaSheets sheets, Plants plants, DoublePredicate test) {
        var found = new ArrayList<Found>();
        Column cost = plants.costColumn();
        for (int p = 0; p < plants.list().size(); p++) {
            Generator plant = plants.list().get(p);
            Row row = sheets.table(plants.table()).rows().get(p);
            boolean burnsFuel = plants.burnsFuel(p);
            int periods = plant.periodsToCheck(sheets.grid().timeline());
            IntStream.range(0, periods)
                    .filter(t -> test.test(plant.cost().at(t))
                            && plant.maxMw().at(t) > plant.minMw().at(t))
                    .findFirst()
                    .ifPresent(t -> found.add(new Found(row, cost, plant.cost().at(t), burnsFuel)));
        }
        return found;
    }
}
