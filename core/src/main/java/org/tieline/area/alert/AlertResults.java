package org.tieline.area.alert;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.Figure;
import org.tieline.area.kind.ResultFile;
import org.tieline.output.UnitText;
import org.tieline.text.Text;

/** The volumes of the reservoirs that have an alert curve. Each store's least level is its curve. */
record AlertResults(List<Figure.Store> lakes) implements AssetResults {
    static final String FILE = "alerts.csv";

    @Override
    public List<ResultFile> files() {
        return List.of(new ResultFile(
                FILE,
                false,
                Stream.of("volume_hm3", "alert_hm3", "below_hm3")
                        .map(ResultFile.Field::quantity)
                        .toList(),
                lakes.stream()
                        .map(lake ->
                                new ResultFile.Asset(lake.name(), List.of(lake.level(), lake.least(), below(lake))))
                        .toList()));
    }

    private static double[] below(Figure.Store lake) {
        return IntStream.range(0, lake.level().length)
                .mapToDouble(n -> Math.max(0, lake.least()[n] - lake.level()[n]))
                .toArray();
    }

    @Override
    public List<Section> sections() {
        List<String> low = lakes.stream()
                .filter(lake -> Amounts.isAny(below(lake)))
                .map(Figure.Store::name)
                .toList();
        return List.of(new Section(
                "alerts",
                Text.of("figure.alerts.title"),
                List.of(
                        new Figure.Note(
                                low.isEmpty()
                                        ? Text.of("figure.alerts.none")
                                        : Text.of("figure.alerts.below", "reservoirs", String.join(", ", low))),
                        new Figure.Levels(
                                Text.of("figure.alerts.chart"),
                                Text.of("figure.alerts.note"),
                                UnitText.HM3,
                                Text.of("term.volume"),
                                Colour.BLUE,
                                Text.of("figure.alerts.all"),
                                lakes,
                                Text.of("figure.alerts.curve")))));
    }
}
