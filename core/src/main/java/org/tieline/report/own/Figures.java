package org.tieline.report.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tieline.area.kind.Amounts;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.Figure;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.report.page.Axis;
import org.tieline.report.page.Block;
import org.tieline.report.page.Chart;
import org.tieline.report.page.Horizon;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.SeriesStyle;
import org.tieline.report.page.Trace;
import org.tieline.text.Text;

/** Draws the figures that the kinds of asset describe. */
public final class Figures {
    /** A store's chart has its level and its two limits. */
    private static final int TRACES_OF_A_STORE = 3;

    /** More lines than this cannot be told apart, so the others go to further views. */
    private static final int MOST_OVERLAID = 6;

    private Figures() {}

    static List<Block> draw(Timeline timeline, List<Figure> figures) {
        return figures.stream().map(figure -> draw(timeline, figure)).toList();
    }

    private static Block draw(Timeline timeline, Figure figure) {
        if (figure instanceof Figure.Listing listing) {
            return table(listing);
        }
        if (figure instanceof Figure.Curves curves) {
            return curves(timeline, curves);
        }
        if (figure instanceof Figure.Overlay overlay) {
            return overlay(timeline, overlay);
        }
        if (figure instanceof Figure.Levels levels) {
            return levels(timeline, levels);
        }
        return new Block.Paragraph(((Figure.Note) figure).text());
    }

    public static String colour(Colour colour) {
        return switch (colour) {
            case BLUE -> SeriesStyle.BLUE;
            case ORANGE -> SeriesStyle.ORANGE;
            case GREEN -> SeriesStyle.GREEN;
            case PURPLE -> SeriesStyle.PURPLE;
            case SKY -> SeriesStyle.SKY;
            case VERMILION -> SeriesStyle.VERMILION;
            case BLACK -> SeriesStyle.BLACK;
            case GREY -> SeriesStyle.GREY;
            case OLIVE -> "#999933";
        };
    }

    private static ReportTable table(Figure.Listing listing) {
        var table = new ReportTable(listing.title(), listing.nameHeading());
        listing.headings().forEach(heading -> table.columns(heading.unit(), heading.text()));
        for (Figure.Line line : listing.lines()) {
            table.row(
                    line.name(),
                    Arrays.stream(line.values())
                            .mapToObj(value -> ReportTable.cell(value, listing.decimals()))
                            .toArray(Text[]::new));
        }
        return table.unfolded();
    }

    private static Chart curves(Timeline timeline, Figure.Curves curves) {
        Horizon horizon = Horizon.byStage(timeline, curves.assets().size());
        SeriesStyle style = SeriesStyle.line(colour(curves.colour()));
        var views = new ArrayList<Chart.View>();
        for (Figure.Line asset : curves.assets()) {
            views.add(horizon.view(
                    asset.name(), List.of(horizon.spread(curves.quantity(), style, horizon.byNode(asset.values())))));
        }
        return Chart.gallery(
                curves.title(), Text.sentences(curves.caption(), Horizon.bandNote(timeline)), curves.unit(), views);
    }

    private static Chart overlay(Timeline timeline, Figure.Overlay overlay) {
        List<Figure.Line> assets = overlay.assets();
        Horizon horizon = Horizon.byStage(timeline, assets.size());
        boolean isLevel = overlay.starts().length > 0;
        Axis ends = horizon.ends();
        var views = new ArrayList<Chart.View>();
        for (int first = 0; first < assets.size(); first += MOST_OVERLAID) {
            var traces = new ArrayList<Trace>();
            for (Figure.Line asset : assets.subList(first, Math.min(assets.size(), first + MOST_OVERLAID))) {
                SeriesStyle style = SeriesStyle.ofLink(traces.size());
                Series values = horizon.byNode(asset.values());
                traces.add(
                        isLevel
                                ? horizon.atEnds(asset.name(), style, overlay.starts()[first + traces.size()], values)
                                : horizon.spread(asset.name(), style, values));
            }
            Text name = Text.join(", ", traces.stream().map(Trace::name).toList());
            views.add(isLevel ? new Chart.View(name, ends, traces) : horizon.view(name, traces));
        }
        return Chart.of(
                overlay.title(),
                Text.sentences(overlay.caption(), Horizon.bandNote(timeline)),
                overlay.unit(),
                Chart.Scale.FROM_ZERO,
                views);
    }

    private static Chart levels(Timeline timeline, Figure.Levels levels) {
        List<Figure.Store> stores = levels.stores();
        Horizon horizon = Horizon.byStage(timeline, TRACES_OF_A_STORE * (stores.size() + 1));
        Axis axis = horizon.ends();
        var views = new ArrayList<Chart.View>();
        if (stores.size() > 1) {
            views.add(new Chart.View(levels.total(), axis, sum(horizon, levels, stores)));
        }
        for (Figure.Store store : stores) {
            views.add(new Chart.View(Text.literal(store.name()), axis, sum(horizon, levels, List.of(store))));
        }
        return Chart.gallery(
                levels.title(), Text.sentences(levels.caption(), Horizon.bandNote(timeline)), levels.unit(), views);
    }

    /** The level and the limits of some stores, added up. */
    private static List<Trace> sum(Horizon horizon, Figure.Levels levels, List<Figure.Store> stores) {
        double start = 0;
        double[] level = new double[stores.get(0).level().length];
        double[] most = new double[level.length];
        double[] least = new double[level.length];
        for (Figure.Store store : stores) {
            start += store.start();
            Amounts.add(level, store.level());
            Amounts.add(most, store.most());
            Amounts.add(least, store.least());
        }
        return List.of(
                horizon.atEnds(
                        levels.quantity(), SeriesStyle.line(colour(levels.colour())), start, horizon.byNode(level)),
                horizon.atEnds(Text.of("term.maximum"), SeriesStyle.LIMIT, most[0], horizon.byNode(most)),
                horizon.atEnds(levels.leastName(), SeriesStyle.LIMIT, least[0], horizon.byNode(least)));
    }
}
