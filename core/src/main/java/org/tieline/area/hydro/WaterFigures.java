package org.tieline.area.hydro;

import java.util.ArrayList;
import java.util.List;
import org.tieline.area.hydro.HydroResults.Water;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.Figure;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;

/** Water in the area's report: releases, reservoirs between their limits, water values and spill. */
final class WaterFigures {
    private record Lake(Water water, Reservoir limits) {}

    private final Timeline timeline;
    private final List<Water> rows;

    /** The rows that have a reservoir, the largest first. */
    private final List<Lake> lakes = new ArrayList<>();

    WaterFigures(Timeline timeline, List<Water> rows) {
        this.timeline = timeline;
        this.rows = rows;
        for (Water row : rows) {
            Reservoir reservoir = row.reservoir();
            if (reservoir != null) {
                lakes.add(new Lake(row, reservoir));
            }
        }
        lakes.sort((a, b) ->
                Double.compare(b.limits().maxHm3().at(0), a.limits().maxHm3().at(0)));
    }

    static List<Figure> releases(List<Release> releases, String currency) {
        List<Figure.Heading> headings = List.of(
                new Figure.Heading("Start volume", "hm³"),
                new Figure.Heading("Turbine", "hm³"),
                new Figure.Heading("Spill", "hm³"),
                new Figure.Heading("End volume", "hm³"),
                new Figure.Heading("Water value", currency + "/hm³"));
        List<Figure.Line> lines = releases.stream().map(WaterFigures::line).toList();
        return lines.isEmpty()
                ? List.of()
                : List.of(new Figure.Listing("Releases and water values", "Reservoir", headings, lines, 2));
    }

    private static Figure.Line line(Release release) {
        double[] values = {
            release.startHm3(),
            release.turbinedHm3(),
            release.spilledHm3(),
            release.endHm3(),
            release.waterValuePerHm3()
        };
        return new Figure.Line(release.reservoir(), values);
    }

    List<Figure> all(String currency) {
        var figures = new ArrayList<Figure>();
        if (!lakes.isEmpty()) {
            figures.add(volumes());
            figures.add(values(currency));
        }
        if (!rows.isEmpty()) {
            figures.add(spill());
        }
        return figures;
    }

    private Figure volumes() {
        return new Figure.Levels(
                "Reservoirs between their limits",
                "The volume stored at the end of each stage.",
                "hm³",
                "Volume",
                Colour.BLUE,
                "All reservoirs",
                lakes.stream().map(this::store).toList());
    }

    private Figure.Store store(Lake lake) {
        Reservoir limits = lake.limits();
        return new Figure.Store(
                lake.water().name(),
                limits.initialHm3(),
                lake.water().volumeHm3(),
                byNode(limits.minHm3()),
                byNode(limits.maxHm3()));
    }

    private double[] byNode(Series series) {
        return timeline.nodes().stream()
                .mapToDouble(node -> series.at(node.first()))
                .toArray();
    }

    private Figure values(String currency) {
        List<Figure.Line> lines = lakes.stream()
                .map(Lake::water)
                .map(row -> new Figure.Line(row.name(), row.valuePerHm3()))
                .toList();
        return new Figure.Curves(
                "Water values",
                "What one more hm³ would save, at the final prices.",
                currency + "/hm³",
                "Water value",
                Colour.BLUE,
                lines);
    }

    private Figure spill() {
        List<Figure.Line> spilling = rows.stream()
                .filter(row -> Amounts.isAny(row.spilledHm3()))
                .sorted((a, b) -> Double.compare(expected(b.spilledHm3()), expected(a.spilledHm3())))
                .map(row -> new Figure.Line(row.name(), row.spilledHm3()))
                .toList();
        if (spilling.isEmpty()) {
            return new Figure.Note("No water is spilled.");
        }
        return new Figure.Curves(
                "Spill",
                "Water that goes downstream without passing a turbine, from the rows that spill, the largest first.",
                "hm³ per stage",
                "Spill",
                Colour.SKY,
                spilling);
    }

    private double expected(double[] byNode) {
        double sum = 0;
        for (int n = 0; n < byNode.length; n++) {
            sum += timeline.nodes().get(n).probability() * byNode[n];
        }
        return sum;
    }
}
