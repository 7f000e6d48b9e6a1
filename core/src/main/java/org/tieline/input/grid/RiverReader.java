package org.tieline.input.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.model.study.Area;
import org.tieline.model.study.BorderRiver;
import org.tieline.model.study.Series;
import org.tieline.text.Problem;

/** Reads rivers.csv. */
final class RiverReader {
    private RiverReader() {}

    static List<BorderRiver> read(InputTable table, List<Area> areas, NameIndex areaNames, SeriesOverrides series) {
        table.names();
        var rivers = new ArrayList<BorderRiver>();
        // By area: all those that its water reaches over the rivers so far.
        List<BitSet> reaches = Stream.generate(BitSet::new).limit(areas.size()).toList();
        IntStream.range(0, areas.size()).forEach(area -> reaches.get(area).set(area));
        for (Row row : areas.isEmpty() ? List.<Row>of() : table.rows()) {
            Series min = series.of(row, Schema.RIVER_MIN);
            Series max = series.of(row, Schema.RIVER_MAX);
            series.requireOrder(row, Schema.RIVER_MIN, min, Schema.RIVER_MAX, max);
            int from = operator(row, Schema.RIVER_FROM, areas, areaNames);
            int to = operator(row, Schema.RIVER_TO, areas, areaNames);
            if (from == NameIndex.NONE || to == NameIndex.NONE || row.name().isEmpty()) {
                continue;
            }
            if (from == to) {
                row.error(
                        Schema.RIVER_TO,
                        Problem.of(
                                "gridInput.riverStays",
                                "area",
                                Spelling.quote(areas.get(from).name())));
            } else if (reaches.get(to).get(from)) {
                row.error(
                        Schema.RIVER_TO,
                        Problem.of(
                                "gridInput.riverReturns",
                                "area",
                                Spelling.quote(areas.get(from).name())));
            } else {
                rivers.add(new BorderRiver(row.name(), from, to, min, max));
                reaches.stream().filter(above -> above.get(from)).forEach(above -> above.or(reaches.get(to)));
            }
        }
        return rivers;
    }

    private static int operator(Row row, Column column, List<Area> areas, NameIndex names) {
        int area = row.reference(column, names, GridReader::notAnArea);
        if (area != NameIndex.NONE && areas.get(area).transit()) {
            row.error(
                    column,
                    Problem.of(
                            "gridInput.riverInTransitArea",
                            "area",
                            Spelling.quote(areas.get(area).name())));
            return NameIndex.NONE;
        }
        return area;
    }
}
