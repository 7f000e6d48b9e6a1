package org.tieline.report.own;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.tieline.area.AssetKinds;
import org.tieline.area.Dispatch;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.kind.PowerSeries;
import org.tieline.model.study.Timeline;
import org.tieline.output.NumberText;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.report.shared.MarketSection;
import org.tieline.results.own.AreaResults;
import org.tieline.text.Text;

/** How the area meets its demand: by kind, and by plant. */
final class DispatchSection {
    /** A stack of more plants cannot be read, so the smaller ones are added up by kind. */
    private static final int MOST_STACKED = 10;

    /** The kinds of plant, from the bottom of a stack. */
    private static final List<PowerKind> SOURCES = kinds(PowerKind.Role.SUPPLY)
            .sorted(Comparator.comparingInt(PowerKind::layer))
            .toList();

    private record Plant(Text name, PowerKind source, double[] mw, double gwh) {}

    private record Layer(Text name, String colour, double[] mw) {}

    private final Timeline timeline;
    private final Map<PowerKind, double[]> totals = new HashMap<>();

    /** The most productive first. */
    private final List<Plant> plants = new ArrayList<>();

    private DispatchSection(Timeline timeline, Dispatch dispatch) {
        this.timeline = timeline;
        for (PowerKind kind : AssetKinds.POWER) {
            totals.put(kind, dispatch.mw(timeline, kind));
        }
        for (PowerKind source : SOURCES) {
            for (PowerSeries term : dispatch.terms(source)) {
                if (Amounts.isAny(term.mw())) {
                    plants.add(new Plant(Text.literal(term.name()), source, term.mw(), timeline.gwh(term.mw())));
                }
            }
        }
        plants.sort((a, b) -> Double.compare(b.gwh(), a.gwh()));
    }

    static Page.Section of(AreaResults results) {
        var section = new DispatchSection(results.grid().timeline(), results.dispatch());
        var blocks = new ArrayList<Block>();
        blocks.add(
                results.dispatch().isItemised()
                        ? section.stack(Text.of("areaReport.dispatch.byKind"), section.byKind())
                        : section.imports());
        if (!section.plants.isEmpty()) {
            blocks.add(section.stack(Text.of("areaReport.dispatch.byPlant"), section.byPlant()));
            blocks.add(section.table());
            if (section.plants.size() > MOST_STACKED || Horizon.isUncertain(section.timeline)) {
                blocks.add(section.eachPlant());
            }
        }
        blocks.add(MarketSection.prices(
                Text.of("areaReport.dispatch.price"), results.grid(), results.outcome(), List.of(results.area())));
        return new Page.Section("dispatch", Text.of("areaReport.dispatch.title"), blocks);
    }

    private double[] total(PowerKind kind) {
        return Objects.requireNonNull(totals.get(kind));
    }

    private static Stream<PowerKind> kinds(PowerKind.Role role) {
        return AssetKinds.POWER.stream().filter(kind -> kind.role() == role);
    }

    private static Layer layer(PowerKind kind, double[] mw) {
        return new Layer(kind.title(), Figures.colour(kind.colour()), mw);
    }

    private List<Layer> byKind() {
        var layers = new ArrayList<Layer>();
        for (PowerKind source : SOURCES) {
            layers.add(layer(source, total(source)));
        }
        return layers;
    }

    private List<Layer> byPlant() {
        var layers = new ArrayList<Layer>();
        for (PowerKind source : SOURCES) {
            var own = new ArrayList<Plant>();
            double[] rest = new double[timeline.size()];
            int others = 0;
            for (int i = 0; i < plants.size(); i++) {
                Plant plant = plants.get(i);
                if (plant.source().equals(source) && i < MOST_STACKED) {
                    own.add(plant);
                } else if (plant.source().equals(source)) {
                    Amounts.add(rest, plant.mw());
                    others++;
                }
            }
            if (others > 0) {
                Text name = Text.of(
                        own.isEmpty() ? "areaReport.dispatch.group" : "areaReport.dispatch.others",
                        "count",
                        others,
                        "kind",
                        source.id());
                own.add(new Plant(name, source, rest, 0));
            }
            for (int i = 0; i < own.size(); i++) {
                layers.add(new Layer(
                        own.get(i).name(),
                        SeriesStyle.shade(Figures.colour(source.colour()), i, own.size()),
                        own.get(i).mw()));
            }
        }
        return layers;
    }

    private Chart stack(Text title, List<Layer> generation) {
        var layers = new ArrayList<>(generation);
        String trade = Figures.colour(PowerKind.IMPORT.colour());
        layers.add(new Layer(Text.of("term.import"), trade, part(PowerKind.IMPORT, 1, 1)));
        kinds(PowerKind.Role.SHORTAGE).forEach(kind -> layers.add(layer(kind, total(kind))));
        layers.add(new Layer(Text.of("term.export"), SeriesStyle.shade(trade, 2, 3), part(PowerKind.IMPORT, -1, -1)));
        Stream.concat(kinds(PowerKind.Role.LOAD), kinds(PowerKind.Role.DUMP))
                .forEach(kind -> layers.add(layer(kind, part(kind, 1, -1))));
        layers.removeIf(layer -> !Amounts.isAny(layer.mw()));
        double[] demand = total(PowerKind.DEMAND);
        return Chart.of(
                title,
                note(Text.of("areaReport.dispatch.note")),
                UnitText.MW,
                Chart.Scale.FROM_ZERO,
                Horizon.views(timeline, layers.size() + 1, horizon -> {
                    var traces = new ArrayList<Trace>();
                    for (Layer layer : layers) {
                        traces.add(horizon.mean(layer.name(), SeriesStyle.stack(layer.colour()), t -> layer.mw()[t]));
                    }
                    traces.add(
                            horizon.mean(Text.of("term.demand"), SeriesStyle.line(SeriesStyle.BLACK), t -> demand[t]));
                    return traces;
                }));
    }

    /** All that is known of the power of an area that has its own model. */
    private Chart imports() {
        double[] mw = total(PowerKind.IMPORT);
        SeriesStyle style = SeriesStyle.stack(Figures.colour(PowerKind.IMPORT.colour()));
        return Chart.of(
                Text.of("term.netImport"),
                note(Text.of("areaReport.dispatch.export")),
                UnitText.MW,
                Chart.Scale.FROM_ZERO,
                Horizon.views(
                        timeline, 1, horizon -> List.of(horizon.mean(Text.of("term.netImport"), style, t -> mw[t]))));
    }

    /** The note of a chart that has no bands. */
    private Text note(Text meaning) {
        return Horizon.isUncertain(timeline) ? Text.sentences(meaning, Text.of("areaReport.dispatch.means")) : meaning;
    }

    /** The part of a kind's power that has one sign, put on one side of 0. */
    private double[] part(PowerKind kind, int sign, int side) {
        double[] mw = total(kind).clone();
        for (int t = 0; t < mw.length; t++) {
            mw[t] = side * Math.max(0, sign * mw[t]);
        }
        return mw;
    }

    private Chart eachPlant() {
        Horizon horizon = Horizon.byStage(timeline, plants.size());
        var views = new ArrayList<Chart.View>();
        for (Plant plant : plants) {
            views.add(horizon.view(
                    plant.name(),
                    List.of(horizon.spread(
                            Text.of("areaReport.dispatch.output"),
                            SeriesStyle.line(Figures.colour(plant.source().colour())),
                            t -> plant.mw()[t]))));
        }
        return Chart.gallery(
                Text.of("areaReport.dispatch.eachPlant"),
                Text.sentences(Text.of("areaReport.dispatch.eachPlantNote"), Horizon.bandNote(timeline)),
                UnitText.MW,
                views);
    }

    private ReportTable table() {
        var table = new ReportTable(Text.of("areaReport.dispatch.table"), Text.of("term.plant"))
                .columns(Text.EMPTY, Text.of("areaReport.dispatch.kind"))
                .columns(UnitText.GWH, Text.of("areaReport.dispatch.energy"));
        for (Plant plant : plants) {
            table.row(plant.name(), plant.source().title(), Numerals.grouped(plant.gwh(), NumberText.ENERGY_DECIMALS));
        }
        return table;
    }
}
