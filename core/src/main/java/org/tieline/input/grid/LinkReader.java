package org.tieline.input.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.Availability;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.input.time.TimelineLabels;
import org.tieline.model.study.Bus;
import org.tieline.model.study.Link;
import org.tieline.model.study.Series;
import org.tieline.text.Problem;

/** Reads links.csv. */
final class LinkReader {
    private final List<Bus> buses;
    private final boolean anyListed;
    private final NameIndex busNames;
    private final NameIndex areaNames;
    private final SeriesOverrides series;
    private final TimelineLabels labels;

    /** With no buses, as when areas.csv or buses.csv cannot be read, the links' ends are not looked up. */
    LinkReader(List<Bus> buses, NameIndex areaNames, SeriesOverrides series, TimelineLabels labels) {
        this.buses = buses;
        this.areaNames = areaNames;
        this.series = series;
        this.labels = labels;
        anyListed = buses.stream().anyMatch(Bus::listed);
        busNames = new NameIndex(buses.stream().map(Bus::name).toList());
    }

    List<Link> read(InputTable table) {
        table.names();
        var availability = new Availability(table, labels, series);
        var links = new ArrayList<Link>();
        for (Row row : table.rows()) {
            int from = end(row, Schema.LINK_FROM);
            int to = end(row, Schema.LINK_TO);
            if (from == to && from >= 0) {
                row.error(
                        Schema.LINK_TO,
                        Problem.of("gridInput.linkToItself", "name", Spelling.quote(row.text(Schema.LINK_TO))));
            }
            Series max = series.of(row, Schema.LINK_MAX);
            Series share = availability.of(row);
            var link = new Link(
                    row.name(),
                    from,
                    to,
                    Availability.scale(max, share),
                    Availability.scale(series.of(row, Schema.MAX_REVERSE, max), share),
                    series.of(row, Schema.LINK_LOSS),
                    series.of(row, Schema.LINK_COST),
                    row.has(Schema.REACTANCE) ? row.number(Schema.REACTANCE) : Link.FREE);
            rejectEndlessGain(row, link);
            OneWayLinks.warn(row, series, labels);
            if (row.has(Schema.REACTANCE)) {
                checkLoadFlow(row, link, share);
            }
            links.add(link);
        }
        return links;
    }

    private int end(Row row, Column column) {
        if (buses.isEmpty()) {
            return NameIndex.NONE;
        }
        if (!anyListed) {
            return row.reference(column, busNames, GridReader::notAnArea);
        }
        String name = row.text(column);
        int area = busNames.find(name) == NameIndex.NONE ? areaNames.find(name) : NameIndex.NONE;
        if (area == NameIndex.NONE) {
            return row.reference(column, busNames, unknown -> Problem.of("gridInput.notALinkEnd", "name", unknown));
        }
        row.error(
                column,
                () -> busesOf(area).hint(Problem.of("gridInput.linkNeedsBus", "area", Spelling.quote(name)), ""));
        return NameIndex.NONE;
    }

    private NameIndex busesOf(int area) {
        return new NameIndex(
                buses.stream().filter(bus -> bus.area() == area).map(Bus::name).toList());
    }

    private void checkLoadFlow(Row row, Link link, Series share) {
        if (link.reactance() == 0) {
            row.error(Schema.REACTANCE, Problem.of("gridInput.zeroReactance"));
        }
        IntStream.range(0, series.periodsToCheck(row, Schema.LINK_LOSS))
                .filter(t -> link.loss().at(t) > 0)
                .findFirst()
                .ifPresent(t -> series.error(
                        row,
                        List.of(Schema.LINK_LOSS),
                        t,
                        Problem.of("gridInput.reactanceAndLoss", "link", Spelling.quote(link.name()))));
        IntStream.range(0, Availability.periodsToCheck(series, row))
                .filter(t -> 0 < share.at(t) && share.at(t) < 1)
                .findFirst()
                .ifPresent(t -> row.warning(
                        Schema.REACTANCE,
                        Problem.of("gridInput.partlyAvailable", "share", CellText.show(share.at(t)))));
    }

    /** Refuses a link that is paid to carry any amount: power could go round in a circle for ever. */
    private void rejectEndlessGain(Row row, Link link) {
        int periods = Availability.periodsToCheck(series, row, Schema.LINK_COST, Schema.LINK_MAX, Schema.MAX_REVERSE);
        for (int t = 0; t < periods; t++) {
            boolean forward = Double.isInfinite(link.maxMw().at(t));
            if (link.cost().at(t) < 0
                    && (forward || Double.isInfinite(link.maxReverseMw().at(t)))) {
                Column limit = forward ? Schema.LINK_MAX : Schema.MAX_REVERSE;
                series.error(
                        row,
                        List.of(Schema.LINK_COST, limit),
                        t,
                        Problem.of(
                                "gridInput.endlessGain",
                                "cost",
                                CellText.show(link.cost().at(t)),
                                "link",
                                Spelling.quote(link.name()),
                                "column",
                                limit.name()));
                return;
            }
        }
    }
}
