package org.tieline.area.reserve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.ByNode;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.Figure;
import org.tieline.area.kind.ResultFile;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Series;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.text.Text;

/**
 * The reserve of an area's plan, by period.
 *
 * @param pricePerMwh what one MW less to hold would save in an hour, neither discounted nor weighted
 */
record ReserveResults(Grid grid, Series needMw, List<Held> held, double[] missingMw, double[] pricePerMwh)
        implements AssetResults {
    static final String FILE = "reserve.csv";
    static final String MISSING = "missing";

    record Held(String name, double[] mw) {
        /** No asset may have that name. */
        boolean isMissing() {
            return name.equals(MISSING);
        }
    }

    private boolean isNeeded() {
        return grid.timeline().count(t -> needMw.at(t) > 0) > 0;
    }

    /** What each asset holds, and then what is missing; nothing in an area that needs no reserve. */
    private Stream<Held> parts() {
        return isNeeded() ? Stream.concat(held.stream(), Stream.of(new Held(MISSING, missingMw))) : Stream.empty();
    }

    @Override
    public List<ResultFile> files() {
        return List.of(new ResultFile(
                FILE,
                true,
                List.of(ResultFile.Field.quantity("mw"), ResultFile.Field.price("price_per_mwh")),
                parts().map(part ->
                                new ResultFile.Asset(part.name(), part.isMissing(), List.of(part.mw(), pricePerMwh)))
                        .toList()));
    }

    @Override
    public Map<String, Double> totals() {
        return Map.of("missing_reserve_gwh", grid.timeline().gwh(missingMw));
    }

    @Override
    public List<Text> warnings() {
        Timeline timeline = grid.timeline();
        return IntStream.range(0, timeline.size())
                .filter(t -> missingMw[t] > Amounts.NOTHING)
                .map(t -> timeline.nodeOf(t).stage())
                .min()
                .stream()
                .mapToObj(first -> Text.of(
                        "figure.reserve.warning",
                        "mw",
                        Numerals.brief(Arrays.stream(missingMw).max().orElseThrow()),
                        "stage",
                        timeline.stages().get(first).label()))
                .toList();
    }

    @Override
    public List<Section> sections() {
        if (!isNeeded()) {
            return List.of();
        }
        var figures = new ArrayList<Figure>();
        var amounts = new ArrayList<>(List.of(
                means(Text.of("figure.reserve.required"), needMw),
                means(Text.of("figure.reserve.held"), t -> needMw.at(t) - missingMw[t])));
        if (Amounts.isAny(missingMw)) {
            amounts.add(means(Text.of("figure.reserve.missing"), Series.of(missingMw)));
        } else {
            figures.add(new Figure.Note(Text.of("figure.reserve.enough")));
        }
        figures.add(new Figure.Curves(
                Text.of("figure.reserve.chart"),
                Text.of("figure.reserve.note"),
                UnitText.MW,
                Text.of("figure.reserve.title"),
                Colour.GREEN,
                amounts));
        figures.add(new Figure.Listing(
                Text.of("figure.reserve.holders"),
                Text.of("term.plant"),
                List.of(
                        new Figure.Heading(Text.of("term.mean"), UnitText.MW),
                        new Figure.Heading(Text.of("figure.reserve.most"), UnitText.MW)),
                parts().map(this::line).toList(),
                1));
        if (Amounts.isAny(pricePerMwh)) {
            figures.add(new Figure.Curves(
                    Text.of("figure.reserve.price"),
                    Text.of("figure.reserve.priceNote"),
                    UnitText.perMwh(grid.settings().currency()),
                    Text.of("term.price"),
                    Colour.GREEN,
                    List.of(means(Text.of("figure.reserve.title"), Series.of(pricePerMwh)))));
        }
        return List.of(new Section("reserve", Text.of("figure.reserve.title"), figures));
    }

    private Figure.Line means(Text name, Series series) {
        return new Figure.Line(name, ByNode.mean(grid.timeline(), series));
    }

    private Figure.Line line(Held part) {
        Timeline timeline = grid.timeline();
        double hours = timeline.stages().stream().mapToDouble(Stage::hours).sum();
        return new Figure.Line(
                part.isMissing() ? Text.of("figure.reserve.missingRow") : Text.literal(part.name()), new double[] {
                    1000 * timeline.gwh(part.mw()) / hours,
                    Arrays.stream(part.mw()).max().orElseThrow()
                });
    }
}
