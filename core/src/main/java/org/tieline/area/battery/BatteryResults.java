package org.tieline.area.battery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.ByNode;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.Figure;
import org.tieline.area.kind.ResultFile;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.output.NumberText;
import org.tieline.output.UnitText;
import org.tieline.text.Text;

/** What an area's batteries do in its final plan. */
record BatteryResults(Timeline timeline, List<Use> uses) implements AssetResults {
    static final String FILE = "storage.csv";

    /** One battery: its power by period, and what it holds at the end of each node. */
    record Use(Battery battery, double[] chargeMw, double[] dischargeMw, double[] storedMwh) {
        /** The power that it both charges and discharges in a period. */
        double overlapMw(int t) {
            double both = Math.min(chargeMw[t], dischargeMw[t]);
            return both > Amounts.NOTHING ? both : 0;
        }
    }

    @Override
    public List<ResultFile> files() {
        return List.of(new ResultFile(
                FILE,
                false,
                Stream.of("charged_mwh", "discharged_mwh", "stored_mwh")
                        .map(ResultFile.Field::quantity)
                        .toList(),
                uses.stream()
                        .map(use -> new ResultFile.Asset(
                                use.battery().name(),
                                List.of(mwh(use.chargeMw()), mwh(use.dischargeMw()), use.storedMwh())))
                        .toList()));
    }

    private double[] mwh(double[] mw) {
        return ByNode.total(timeline, Series.of(mw));
    }

    @Override
    public List<Section> sections() {
        var figures = new ArrayList<Figure>();
        figures.add(new Figure.Listing(
                Text.of("figure.batteries.table"),
                Text.of("term.battery"),
                List.of(
                        new Figure.Heading(Text.of("figure.batteries.charged"), UnitText.GWH),
                        new Figure.Heading(Text.of("figure.batteries.discharged"), UnitText.GWH)),
                uses.stream()
                        .map(use -> new Figure.Line(
                                Text.literal(use.battery().name()),
                                new double[] {timeline.gwh(use.chargeMw()), timeline.gwh(use.dischargeMw())}))
                        .toList(),
                NumberText.ENERGY_DECIMALS));
        if (uses.stream().anyMatch(use -> timeline.count(t -> use.overlapMw(t) > 0) > 0)) {
            figures.add(new Figure.Note(Text.of("figure.batteries.overlap")));
        }
        curves(Text.of("figure.batteries.charge"), Use::chargeMw).ifPresent(figures::add);
        curves(Text.of("figure.batteries.discharge"), Use::dischargeMw).ifPresent(figures::add);
        curves(Text.of("figure.batteries.stored"), Text.of("figure.batteries.storedNote"), UnitText.MWH, Use::storedMwh)
                .ifPresent(figures::add);
        return List.of(new Section("batteries", Text.of("figure.batteries.title"), figures));
    }

    private Optional<Figure> curves(Text quantity, Function<Use, double[]> mw) {
        return curves(
                quantity, Text.of("figure.batteries.energyNote"), Text.of("units.mwhPerStage"), mw.andThen(this::mwh));
    }

    /** A chart for each battery that has something to show. */
    private Optional<Figure> curves(Text quantity, Text caption, Text unit, Function<Use, double[]> byNode) {
        List<Figure.Line> lines = uses.stream()
                .map(use -> new Figure.Line(Text.literal(use.battery().name()), byNode.apply(use)))
                .filter(line -> Amounts.isAny(line.values()))
                .toList();
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure.Curves(quantity, caption, unit, quantity, Colour.OLIVE, lines));
    }
}
