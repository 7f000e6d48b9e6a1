package org.tieline.area.hydro;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.area.inflow.InflowReader;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.study.BorderRiver;
import org.tieline.text.Problem;

/** The places that an area's tables may send water to: its hydro rows, the rivers that leave it, and the sea. */
public final class Destinations {
    private final InputTable hydro;
    private final List<BorderRiver> rivers;
    private final int area;
    private final boolean hasAllNames;

    /** The hydro rows, and then the rivers, of which one that enters the area has no name here. */
    private final NameIndex names;

    public Destinations(AreaSheets sheets) {
        hydro = sheets.table(HydroSchema.HYDRO);
        rivers = sheets.grid().riversOf(sheets.area());
        area = sheets.grid().indexOf(sheets.area());
        hasAllNames = hydro.isUnderstood() && sheets.hasAllRivers();
        names = new NameIndex(Stream.concat(
                        hydro.names().names().stream(), rivers.stream().map(river -> leaves(river) ? river.name() : ""))
                .toList());
    }

    private boolean leaves(BorderRiver river) {
        return river.from() == area;
    }

    /** The index of the hydro row that a cell names. A name that hydro.csv lacks is reported. */
    public int row(Row row, Column column) {
        return hydro.isUnderstood() ? row.reference(column, hydro.names(), InflowReader::notAHydroRow) : Hydro.SEA;
    }

    /** The same for a cell that may be blank, for {@link Hydro#SEA}, or name a river, for a {@link BorderWater#outlet}. */
    public int any(Row row, Column column) {

        int index = hasAllNames
                ? row.reference(
                        column,
                        names,
                        name -> Problem.of(
                                "waterInput.notADestination",
                                "name",
                                name,
                                "rivers",
                                rivers.stream().anyMatch(this::leaves)))
                : Hydro.SEA;
        return index < hydro.rows().size()
                ? index
                : BorderWater.outlet(index - hydro.rows().size());
    }

    /** Reports a river that enters and has no hydro row of its name, and one that leaves and has one. */
    void checkRivers() {
        for (BorderRiver river : hydro.isUnderstood() ? rivers : List.<BorderRiver>of()) {
            int namesake = hydro.names().find(river.name());
            String name = Spelling.quote(river.name());
            if (leaves(river) && namesake != NameIndex.NONE) {
                hydro.rows().get(namesake).error(Schema.NAME, Problem.of("waterInput.rowNamedAsRiver", "name", name));
            } else if (!leaves(river) && namesake == NameIndex.NONE) {
                hydro.problems().error(hydro.place(), Problem.of("waterInput.riverWithoutRow", "name", name));
            }
        }
    }

    /** The indices of the hydro rows that a river feeds. */
    public IntStream fedByRivers() {
        return rivers.stream()
                .filter(river -> !leaves(river))
                .mapToInt(river -> hydro.names().find(river.name()));
    }

    /** Warns of each river that leaves the area and is none of these destinations. */
    public void warnOfDryRivers(IntStream used) {
        Set<Integer> outlets = used.boxed().collect(Collectors.toSet());
        IntStream.range(0, rivers.size())
                .filter(r -> leaves(rivers.get(r)) && !outlets.contains(BorderWater.outlet(r)))
                .forEach(r -> hydro.problems()
                        .warning(
                                hydro.place(),
                                Problem.of(
                                        "waterInput.dryRiver",
                                        "name",
                                        Spelling.quote(rivers.get(r).name()))));
    }
}
