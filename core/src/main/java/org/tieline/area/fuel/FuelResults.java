package org.tieline.area.fuel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.ByNode;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.Figure;
import org.tieline.area.kind.ResultFile;
import org.tieline.model.study.Timeline;
import org.tieline.output.UnitText;
import org.tieline.text.Text;

/**
 * The fuel and the emissions of an area's plan, by node of the timeline.
 *
 * @param burnt the units of each fuel
 * @param emitted the tonnes of each plant that emits
 */
record FuelResults(Timeline timeline, List<Figure.Line> burnt, List<Figure.Line> emitted) implements AssetResults {
    static final String BURNT_FILE = "fuel.csv";
    static final String EMITTED_FILE = "emissions.csv";

    private static final Text CO2 = Text.literal("CO₂");

    @Override
    public List<ResultFile> files() {
        return Stream.of(file(BURNT_FILE, "burnt", burnt), file(EMITTED_FILE, "co2_t", emitted))
                .filter(file -> !file.assets().isEmpty())
                .toList();
    }

    private static ResultFile file(String name, String heading, List<Figure.Line> lines) {
        return new ResultFile(
                name,
                false,
                List.of(ResultFile.Field.quantity(heading)),
                lines.stream()
                        .map(line -> new ResultFile.Asset(line.name().toString(), List.of(line.values())))
                        .toList());
    }

    @Override
    public Map<String, Double> totals() {
        return Map.of("co2_t", ByNode.expected(timeline, allEmitted()));
    }

    private double[] allEmitted() {
        double[] total = new double[timeline.nodes().size()];
        emitted.forEach(plant -> Amounts.add(total, plant.values()));
        return total;
    }

    @Override
    public List<Section> sections() {
        var figures = new ArrayList<Figure>();
        if (!burnt.isEmpty()) {
            figures.add(sums(
                    Text.of("figure.fuels.table"),
                    Text.of("figure.fuels.fuel"),
                    new Figure.Heading(Text.of("figure.fuels.burnt"), Text.of("units.ownUnits")),
                    burnt));
            List<Figure.Line> used =
                    burnt.stream().filter(fuel -> Amounts.isAny(fuel.values())).toList();
            if (!used.isEmpty()) {
                figures.add(new Figure.Curves(
                        Text.of("figure.fuels.chart"),
                        Text.of("figure.fuels.note"),
                        Text.of("units.unitsPerStage"),
                        Text.of("figure.fuels.burnt"),
                        Colour.ORANGE,
                        used));
            }
        }
        if (!emitted.isEmpty()) {
            figures.add(sums(
                    Text.of("figure.fuels.emissions"),
                    Text.of("term.plant"),
                    new Figure.Heading(CO2, UnitText.TONNES),
                    emitted));
        }
        if (Amounts.isAny(allEmitted())) {
            figures.add(new Figure.Curves(
                    Text.of("figure.fuels.emissionsChart"),
                    Text.of("figure.fuels.emissionsNote"),
                    Text.of("units.tonnesPerStage"),
                    CO2,
                    Colour.GREY,
                    List.of(new Figure.Line(Text.of("figure.fuels.allPlants"), allEmitted()))));
        }
        return List.of(new Section("fuels", Text.of("figure.fuels.title"), figures));
    }

    /** The expected totals over the horizon, the largest first. */
    private Figure sums(Text title, Text nameHeading, Figure.Heading heading, List<Figure.Line> lines) {
        return new Figure.Listing(
                title,
                nameHeading,
                List.of(heading),
                lines.stream()
                        .map(line ->
                                new Figure.Line(line.name(), new double[] {ByNode.expected(timeline, line.values())}))
                        .sorted(Comparator.comparingDouble(line -> -line.values()[0]))
                        .toList(),
                1);
    }
}
