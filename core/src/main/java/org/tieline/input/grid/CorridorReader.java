package org.tieline.input.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.input.time.StageSpans;
import org.tieline.input.time.TimelineLabels;
import org.tieline.model.study.Corridor;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.text.Problem;

/** Reads corridors.csv, whose further columns are named for links. */
final class CorridorReader {
    private CorridorReader() {}

    static List<Corridor> read(InputTable table, InputTable links, SeriesOverrides series, TimelineLabels labels) {
        table.names();
        Map<Integer, Column> columns =
                table.isUnderstood() && links.isUnderstood() ? columns(table, links.names()) : Map.of();
        var spans = new StageSpans(table, labels);
        Timeline timeline = labels.timeline();
        var corridors = new ArrayList<Corridor>();
        for (Row row : table.rows()) {
            List<Corridor.Share> shares = columns.entrySet().stream()
                    .filter(link -> row.has(link.getValue()) && row.number(link.getValue()) != 0)
                    .map(link -> new Corridor.Share(link.getKey(), row.number(link.getValue())))
                    .toList();
            if (shares.isEmpty() && table.problems().count() == 0) {
                row.warning(Schema.NAME, Problem.of("gridInput.emptyCorridor", "name", Spelling.quote(row.name())));
            }
            StageSpans.Span span = spans.of(row);
            UnaryOperator<Series> dated =
                    limit -> t -> span.contains(timeline.nodeOf(t).stage()) ? limit.at(t) : Double.POSITIVE_INFINITY;
            Series max = series.of(row, Schema.CORRIDOR_MAX);
            corridors.add(new Corridor(
                    row.name(), dated.apply(max), dated.apply(series.of(row, Schema.CORRIDOR_REVERSE, max)), shares));
        }
        return corridors;
    }

    /** Each further column, by the index of its link. */
    private static Map<Integer, Column> columns(InputTable table, NameIndex links) {
        rejectNamesakes(table, links);
        var columns = new TreeMap<Integer, Column>();
        for (String heading : table.otherHeadings()) {
            int link = links.find(heading);
            Column column = Schema.LINK_SHARE.headed(heading);
            if (link == NameIndex.NONE && Headings.isRemark(heading)) {
                table.headingWarning(heading, Problem.of("cells.ignoredColumn"));
            } else if (link == NameIndex.NONE) {
                table.headingError(
                        heading,
                        () -> Headings.nearly(heading, table.spec().columns())
                                .filter(near -> table.indexOf(near) < 0)
                                .map(near -> CellText.nearly(near))
                                .orElse(links.hint(
                                        Problem.of("gridInput.notALink", "name", Spelling.quote(heading)), heading)));
            } else if (columns.putIfAbsent(link, column) != null) {
                table.headingError(heading, () -> Problem.of("cells.columnTwice"));
            } else {
                table.check(column);
            }
        }
        return columns;
    }

    /** Refuses a heading that is both one of the table's own and a link's name, as "Fin" is to_stage in Spanish. */
    private static void rejectNamesakes(InputTable table, NameIndex links) {
        for (Column own : table.columns()) {
            int index = table.indexOf(own);
            Stream<String> headings = index < 0 ? Stream.empty() : Stream.of(table.typedHeadingAt(index), own.name());
            headings.filter(heading -> links.find(heading) != NameIndex.NONE)
                    .findFirst()
                    .ifPresent(link -> table.headingError(
                            own.name(),
                            () -> Problem.of(
                                    "gridInput.linkNamedAsColumn",
                                    "column",
                                    own.name(),
                                    "link",
                                    Spelling.quote(link))));
        }
    }
}
