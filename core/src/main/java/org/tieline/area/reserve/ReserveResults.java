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
import org.tieline.output.NumberText;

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
    public List<String> warnings() {
        Timeline timeline = grid.timeline();
        return IntStream.range(0, timeline.size())
                .filter(t -> missingMw[t] > Amounts.NOTHING)
                .map(t -> timeline.nodeOf(t).stage())
                .min()
                .stream()
                .mapToObj(first -> "Reserve: up to %s MW is missing, first in stage %s."
                        .formatted(
                                NumberText.brief(Arrays.stream(missingMw).max().orElseThrow()),
                                timeline.stages().get(first).label()))
                .toList();
    }

    @Override
    public List<Section> sections() {
        if (!isNeeded()) {
            return List.of();
        }
        var figures = new ArrayList<Figure>();
        var amounts =
                new ArrayList<>(List.of(means("Required", needMw), means("Held", t -> needMw.at(t) - missingMw[t])));
        if (Amounts.isAny(missingMw)) {
            amounts.add(means("Missing", Series.of(missingMw)));
        } else {
            figures.add(new Figure.Note("No reserve is missing."));
        }
        figures.add(new Figure.Curves(
                "Reserve held and missing", "Means of each stage.", "MW", "Reserve", Colour.GREEN, amounts));
        figures.add(new Figure.Listing(
                "Who holds the reserve",
                "Plant",
                List.of(new Figure.Heading("Mean", "MW"), new Figure.Heading("Most", "MW")),
                parts().map(this::line).toList(),
                1));
        if (Amounts.isAny(pricePerMwh)) {
            figures.add(new Figure.Curves(
                    "Price of reserve",
                    "What one MW less to hold would save in an hour, as a mean of each stage.",
                    grid.settings().currency() + "/MWh",
                    "Price",
                    Colour.GREEN,
                    List.of(means("Reserve", Series.of(pricePerMwh)))));
        }
        return List.of(new Section("reserve", "Reserve", figures));
    }

    private Figure.Line means(String name, Series series) {
        return new Figure.Line(name, ByNode.mean(grid.timeline(), series));
    }

    private Figure.Line line(Held part) {
        Timeline timeline = grid.timeline();
        double hours = timeline.stages().stream().mapToDouble(Stage::hours).sum();
        return new Figure.Line(part.name(), new double[] {
            1000 * timeline.gwh(part.mw()) / hours,
            Arrays.stream(part.mw()).max().orElseThrow()
        });
    }
}
