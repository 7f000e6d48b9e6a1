package org.tieline.cli.open.view;

import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.api.PeriodLabel;
import org.tieline.area.AssetKinds;
import org.tieline.area.kind.AssetKind;
import org.tieline.input.own.OwnModel;
import org.tieline.input.read.StudyReader;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Series;
import org.tieline.model.study.Settings;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.text.Text;

/** What was understood of a study: its horizon, its areas' capacity against their demand, and its links. */
final class Understanding extends Markup {
    /** A longer table of links starts folded. */
    private static final int FEW_LINKS = 12;

    private final StudyReader.Contents study;
    private final Grid grid;
    private final List<AreaData> ofTables;

    Understanding(Site site, StudyReader.Contents study) {
        super(site);
        this.study = study;
        grid = study.grid();
        ofTables = study.areas().stream()
                .filter(area -> OwnModel.of(area).isEmpty())
                .toList();
    }

    DomContent html() {

        return titled(
                say("open.understood.heading"),
                tiles(),
                iff(!ofTables.isEmpty(), each(capacity(), assets())),
                each(study.areas(), this::ownModel),
                iff(!grid.links().isEmpty(), links()));
    }

    private DomContent tiles() {
        Timeline timeline = grid.timeline();
        List<Stage> stages = timeline.stages();
        Settings settings = grid.settings();
        String span = say(
                "open.understood.span",
                "first",
                stages.get(0).label(),
                "last",
                stages.get(stages.size() - 1).label(),
                "periods",
                timeline.size(),
                "scenarios",
                timeline.hasScenarios() ? timeline.scenarios().size() : 0);
        String transit = say("open.understood.transit", "count", grid.areas().size() - grid.operators().length);
        String network = say(
                "open.understood.network",
                "buses",
                grid.buses().size(),
                "corridors",
                grid.corridors().size(),
                "rivers",
                grid.rivers().size());
        String discount = say("open.understood.discount", "rate", percent(settings.discountRate()));
        return dl(
                        tile(say("open.understood.stages"), count(stages.size()), "", span),
                        tile(say("open.understood.areas"), count(grid.areas().size()), "", transit),
                        tile(say("open.understood.links"), count(grid.links().size()), "", network),
                        tile(
                                say("open.understood.deficitCost"),
                                number(settings.deficitCost(), 2),
                                settings.currency() + "/MWh",
                                discount))
                .withClass("tiles");
    }

    private DomContent capacity() {
        String heading = say("open.capacity.heading");
        DomContent headings = tr(
                column(say("open.column.area")),
                column(say("open.capacity.demand"), "GWh"),
                column(say("open.capacity.peak"), "MW"),
                textColumn(say("open.capacity.tightest")),
                column(say("open.capacity.demandThen"), "MW"),
                column(say("open.capacity.plants"), "MW"),
                column(say("open.capacity.links"), "MW"),
                textColumn(say("open.capacity.verdict")));
        return div(
                h3(heading),
                grid(heading, headings, ofTables.stream().map(this::capacityOf)),
                note(say("open.capacity.note")));
    }

    private DomContent capacityOf(AreaData area) {
        Adequacy adequacy = Adequacy.of(grid, area);
        PeriodLabel period = grid.timeline().label(adequacy.period());
        double[] demand = IntStream.range(0, grid.timeline().size())
                .mapToDouble(area.demandMw()::at)
                .toArray();
        DomContent verdict = !adequacy.needsImports()
                ? text(say("open.capacity.enough"))
                : adequacy.lackMw() == 0
                        ? text(say("open.capacity.imports"))
                        : span(say("open.capacity.short", "mw", number(adequacy.lackMw(), 1)))
                                .withClass("state failed");
        return tr(
                rowName(text(area.name())),
                td(number(grid.timeline().gwh(demand), 1)),
                td(number(Arrays.stream(demand).max().orElseThrow(), 1)),
                textCell(say(Text.join(" · ", List.of(period.stage(), period.block(), period.scenario())))),
                td(number(adequacy.demandMw(), 1)),
                td(number(adequacy.plantsMw(), 1)),
                td(number(adequacy.linksMw(), 1)),
                td(verdict).withClass("text"));
    }

    private DomContent assets() {
        String heading = say("open.understood.assets");
        List<AssetKind.Tally> tallies =
                AssetKinds.ALL.stream().flatMap(kind -> kind.tallies().stream()).toList();
        return details(
                summary(h3(heading)),
                grid(
                        heading,
                        tr(column(say("open.column.area")), each(tallies, tally -> column(say(tally.heading())))),
                        ofTables.stream()
                                .map(area -> tr(
                                        rowName(text(area.name())),
                                        each(
                                                tallies,
                                                tally -> td(count(tally.count().applyAsInt(area))))))));
    }

    private DomContent ownModel(AreaData area) {
        return OwnModel.of(area)
                .<DomContent>map(own -> p(say(
                        "open.understood.ownModel",
                        "area",
                        area.name(),
                        "file",
                        own.file(),
                        "variables",
                        own.program().columns().size(),
                        "constraints",
                        own.program().rows().size())))
                .orElse(each());
    }

    private DomContent links() {
        String heading = say("open.understood.links");
        DomContent headings = tr(
                column(say("open.links.link")),
                textColumn(say("open.links.from")),
                textColumn(say("open.links.to")),
                column(say("open.links.forward"), "MW"),
                column(say("open.links.reverse"), "MW"),
                column(say("open.links.loss"), "%"));
        Stream<DomContent> rows = grid.links().stream()
                .map(link -> tr(
                        rowName(text(link.name())),
                        textCell(grid.buses().get(link.from()).name()),
                        textCell(grid.buses().get(link.to()).name()),
                        td(range(link.maxMw())),
                        td(range(link.maxReverseMw())),
                        td(range(t -> 100 * link.loss().at(t)))));
        return details(summary(h3(heading)), grid(heading, headings, rows))
                .withCondOpen(grid.links().size() <= FEW_LINKS);
    }

    /** A value, or its least and its most if it changes over the horizon. */
    private String range(Series series) {
        var values = IntStream.range(0, grid.timeline().size())
                .mapToDouble(series::at)
                .summaryStatistics();
        String least = number(values.getMin(), 1);
        String most = number(values.getMax(), 1);
        return least.equals(most) ? least : least + " – " + most;
    }

    private String count(int count) {
        return number((double) count, 0);
    }
}
