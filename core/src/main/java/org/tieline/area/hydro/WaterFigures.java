package org.tieline.area.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tieline.area.hydro.HydroResults.Water;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.Figure;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.output.UnitText;
import org.tieline.text.Text;

/** Water in the area's report: releases, reservoirs between their limits, water values and spill. */
final class WaterFigures {
    private static final Text ALL_RESERVOIRS = Text.of("figure.water.all");

    private record Column(Text heading, Text unit, ToDoubleFunction<Release> value) {}

    private final Timeline timeline;
    private final List<Water> rows;

    /** The rows that have a reservoir, the largest first. */
    private final List<Lake> lakes;

    WaterFigures(Timeline timeline, List<Water> rows, List<Lake> lakes) {
        this.timeline = timeline;
        this.rows = rows;
        this.lakes = lakes;
    }

    static List<Figure> releases(List<Release> releases, String currency) {
        if (releases.isEmpty()) {
            return List.of();
        }
        List<Column> columns = List.of(
                new Column(Text.of("figure.water.release"), UnitText.HM3, Release::totalHm3),
                new Column(Text.of("figure.water.turbine"), UnitText.HM3, Release::turbinedHm3),
                new Column(Text.of("term.spill"), UnitText.HM3, Release::spilledHm3),
                new Column(Text.of("figure.water.channels"), UnitText.HM3, Release::channelledHm3),
                new Column(Text.of("figure.water.startVolume"), UnitText.HM3, Release::startHm3),
                new Column(Text.of("figure.water.endVolume"), UnitText.HM3, Release::endHm3),
                new Column(
                        Text.of("figure.water.atStart"),
                        Text.of("units.percentOfFull"),
                        release -> release.percentOfFull(release.startHm3())),
                new Column(
                        Text.of("figure.water.atEnd"),
                        Text.of("units.percentOfFull"),
                        release -> release.percentOfFull(release.endHm3())),
                new Column(Text.of("term.waterValue"), UnitText.perHm3(currency), Release::waterValuePerHm3),
                new Column(Text.of("figure.water.asEnergy"), UnitText.perMwh(currency), Release::waterValuePerMwh));
        List<Figure.Heading> headings = columns.stream()
                .map(column -> new Figure.Heading(column.heading(), column.unit()))
                .toList();
        List<Figure.Line> lines = releases.stream()
                .map(release -> new Figure.Line(
                        Text.literal(release.reservoir()),
                        columns.stream()
                                .mapToDouble(column -> column.value().applyAsDouble(release))
                                .toArray()))
                .toList();
        return List.of(
                new Figure.Listing(Text.of("figure.water.releases"), Text.of("term.reservoir"), headings, lines, 2),
                new Figure.Note(Text.of("figure.water.releasesNote")));
    }

    List<Figure> all(String currency) {
        var figures = new ArrayList<Figure>();
        List<Lake> sized = lakes.stream()
                .filter(lake -> lake.fullHm3() > 0 && Double.isFinite(lake.fullHm3()))
                .toList();
        if (!sized.isEmpty()) {
            figures.add(fullness(sized));
        }
        if (!lakes.isEmpty()) {
            figures.add(volumes());
            figures.addAll(values(currency));
        }
        if (!rows.isEmpty()) {
            figures.add(spill());
        }
        return figures;
    }

    private Figure fullness(List<Lake> sized) {
        var groups = new ArrayList<List<Lake>>();
        if (sized.size() > 1) {
            groups.add(sized);
        }
        sized.forEach(lake -> groups.add(List.of(lake)));
        return new Figure.Overlay(
                Text.of("figure.water.fullness"),
                Text.of("figure.water.fullnessNote"),
                Text.of("units.percentOfFull"),
                groups.stream().map(this::percentFull).toList(),
                groups.stream().mapToDouble(WaterFigures::percentAtStart).toArray());
    }

    private Figure.Line percentFull(List<Lake> some) {
        double[] hm3 = new double[timeline.nodes().size()];
        some.forEach(lake -> Amounts.add(hm3, lake.water().volumeHm3()));
        double full = some.stream().mapToDouble(Lake::fullHm3).sum();
        return new Figure.Line(
                some.size() > 1
                        ? ALL_RESERVOIRS
                        : Text.literal(some.get(0).water().name()),
                Arrays.stream(hm3).map(volume -> Lake.percent(volume, full)).toArray());
    }

    private static double percentAtStart(List<Lake> some) {
        return Lake.percent(
                some.stream().mapToDouble(lake -> lake.limits().initialHm3()).sum(),
                some.stream().mapToDouble(Lake::fullHm3).sum());
    }

    private Figure volumes() {
        return new Figure.Levels(
                Text.of("figure.water.volumes"),
                Text.of("figure.water.volumesNote"),
                UnitText.HM3,
                Text.of("term.volume"),
                Colour.BLUE,
                ALL_RESERVOIRS,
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

    private List<Figure> values(String currency) {
        if (lakes.stream().noneMatch(lake -> Amounts.isAny(lake.water().valuePerHm3()))) {
            return List.of(new Figure.Note(Text.of("figure.water.noValue")));
        }
        return List.of(
                new Figure.Overlay(
                        Text.of("figure.water.energyValues"),
                        Text.of("figure.water.energyValuesNote"),
                        UnitText.perMwh(currency),
                        lines(Lake::valuePerMwh),
                        new double[0]),
                new Figure.Curves(
                        Text.of("figure.water.values"),
                        Text.of("figure.water.valuesNote"),
                        UnitText.perHm3(currency),
                        Text.of("term.waterValue"),
                        Colour.BLUE,
                        lines(lake -> lake.water().valuePerHm3())));
    }

    private List<Figure.Line> lines(Function<Lake, double[]> byNode) {
        return lakes.stream()
                .map(lake -> new Figure.Line(Text.literal(lake.water().name()), byNode.apply(lake)))
                .toList();
    }

    private Figure spill() {
        List<Figure.Line> spilling = rows.stream()
                .filter(row -> Amounts.isAny(row.spilledHm3()))
                .sorted((a, b) -> Double.compare(expected(b.spilledHm3()), expected(a.spilledHm3())))
                .map(row -> new Figure.Line(Text.literal(row.name()), row.spilledHm3()))
                .toList();
        if (spilling.isEmpty()) {
            return new Figure.Note(Text.of("figure.water.noSpill"));
        }
        return new Figure.Curves(
                Text.of("term.spill"),
                Text.of("figure.water.spillNote"),
                Text.of("units.hm3PerStage"),
                Text.of("term.spill"),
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
