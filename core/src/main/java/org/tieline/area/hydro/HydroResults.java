package org.tieline.area.hydro;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.Figure;
import org.tieline.area.kind.ResultFile;
import org.tieline.area.kind.ResultFile.Field;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;
import org.tieline.text.Text;

/** What an area's hydro rows do in its final plan: water.csv, the first stage's releases, and the report on water. */
public final class HydroResults implements AssetResults {
    static final String FILE = "water.csv";

    /** A hydro row, by node of the timeline. Its water values are neither discounted nor weighted by probability. */
    record Water(
            String name,
            @Nullable Reservoir reservoir,
            double[] volumeHm3,
            double[] turbinedHm3,
            double[] spilledHm3,
            double[] valuePerHm3) {}

    private final Timeline timeline;
    private final String currency;
    private final List<Water> rows;

    /** The rows that have a reservoir, the largest first. */
    private final List<Lake> lakes = new ArrayList<>();

    HydroResults(Grid grid, List<Water> rows, List<Waterways.Route> routes) {
        timeline = grid.timeline();
        currency = grid.settings().currency();
        this.rows = rows;
        for (int h = 0; h < rows.size(); h++) {
            Reservoir reservoir = rows.get(h).reservoir();
            if (reservoir != null) {
                lakes.add(Lake.of(timeline, rows.get(h), reservoir, routes.get(h)));
            }
        }
        lakes.sort(Comparator.comparingDouble(Lake::fullHm3).reversed());
    }

    @Override
    public List<ResultFile> files() {
        List<Field> fields = List.of(
                Field.quantity("volume_hm3"),
                Field.quantity("turbined_hm3"),
                Field.quantity("spilled_hm3"),
                Field.price("water_value_per_hm3"));
        List<ResultFile.Asset> assets = rows.stream()
                .map(row -> new ResultFile.Asset(
                        row.name(), List.of(row.volumeHm3(), row.turbinedHm3(), row.spilledHm3(), row.valuePerHm3())))
                .toList();
        return List.of(new ResultFile(FILE, false, fields, assets));
    }

    /** The first stage of each reservoir, the largest reservoir first. */
    public List<Release> releases() {
        return lakes.stream()
                .map(lake -> new Release(
                        lake.water().name(),
                        lake.fullHm3(),
                        lake.limits().initialHm3(),
                        inFirstStage(lake.water().turbinedHm3()),
                        inFirstStage(lake.water().spilledHm3()),
                        inFirstStage(lake.route().channelledHm3()),
                        inFirstStage(lake.water().volumeHm3()),
                        inFirstStage(lake.water().valuePerHm3()),
                        inFirstStage(lake.valuePerMwh())))
                .toList();
    }

    private double inFirstStage(double[] byNode) {
        double mean = 0;
        for (int n = 0; n < byNode.length; n++) {
            Timeline.Node node = timeline.nodes().get(n);
            if (node.stage() == 0) {
                mean += node.probability() * byNode[n];
            }
        }
        return mean;
    }

    @Override
    public List<Figure> firstStage() {
        return WaterFigures.releases(releases(), currency);
    }

    @Override
    public List<Section> sections() {
        return List.of(new Section(
                "water", Text.of("figure.water.title"), new WaterFigures(timeline, rows, lakes).all(currency)));
    }
}
