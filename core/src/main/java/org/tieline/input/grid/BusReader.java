package org.tieline.input.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.study.Area;
import org.tieline.model.study.Bus;
import org.tieline.model.study.Link;
import org.tieline.text.Problem;

/** Reads buses.csv. An area that it does not name is one bus of the area's own name. */
final class BusReader {
    private BusReader() {}

    /** All the buses, in the order of their areas. */
    static List<Bus> read(InputTable table, List<Area> areas, NameIndex areaNames) {
        table.names();
        List<List<Bus>> byArea =
                areas.stream().<List<Bus>>map(area -> new ArrayList<>()).toList();
        for (Row row : areas.isEmpty() ? List.<Row>of() : table.rows()) {
            int owner = row.reference(Schema.BUS_AREA, areaNames, GridReader::notAnArea);
            int namesake = areaNames.find(row.name());
            if (owner != NameIndex.NONE && namesake != NameIndex.NONE && namesake != owner) {
                row.error(Schema.NAME, Problem.of("gridInput.busNamedAsArea", "name", Spelling.quote(row.name())));
            }
            if (owner != NameIndex.NONE) {
                byArea.get(owner).add(new Bus(row.name(), owner, true));
            }
        }
        return IntStream.range(0, areas.size())
                .boxed()
                .flatMap(a -> byArea.get(a).isEmpty()
                        ? Stream.of(new Bus(areas.get(a).name(), a, false))
                        : byArea.get(a).stream())
                .toList();
    }

    /** Warns of each bus that no link reaches, as when the lines within an area were left out. */
    static void warnOfUnlinked(InputTable table, List<Bus> buses, List<Link> links) {
        Set<String> linked = links.stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .map(bus -> buses.get(bus).name())
                .collect(Collectors.toSet());
        table.rows().stream()
                .filter(row -> !linked.contains(row.name()))
                .forEach(row ->
                        row.warning(Schema.NAME, Problem.of("gridInput.island", "bus", Spelling.quote(row.name()))));
    }
}
