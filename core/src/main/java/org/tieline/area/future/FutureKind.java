package org.tieline.area.future;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tieline.api.InputException;
import org.tieline.area.hydro.HydroSchema;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.InputTable;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.model.study.Timeline;
import org.tieline.text.Problem;

/** The future cost: the cuts of a longer study, in future.csv. */
public final class FutureKind implements AssetKind {
    private static final Column COST = Column.required("cost", Column.Type.NUMBER, "columns.cutCost");
    private static final Column VALUE = Column.withDefault("<reservoir>", Column.Type.NUMBER, 0, "columns.cutValue");
    private static final TableSpec TABLE = TableSpec.open("future", VALUE, COST).newInFormat2();

    @Override
    public List<TableSpec> tables() {
        return List.of(TABLE);
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        InputTable table = sheets.table(TABLE);
        InputTable hydro = sheets.table(HydroSchema.HYDRO);
        if (table.rows().isEmpty() || !table.isUnderstood() || !hydro.isUnderstood()) {
            return Optional.of(new FutureCuts(new int[0], List.of()));
        }
        Map<String, Column> columns = columns(table, hydro);
        columns.values().removeIf(column -> table.rows().stream().noneMatch(row -> row.has(column)));
        requireWithinLimit(table, columns.size(), sheets.grid().timeline());
        return Optional.of(new FutureCuts(
                columns.keySet().stream().mapToInt(hydro.names()::find).toArray(),
                table.rows().stream()
                        .map(row -> new FutureCuts.FutureCut(
                                row.number(COST),
                                columns.values().stream()
                                        .mapToDouble(column -> row.has(column) ? row.number(column) : 0)
                                        .toArray()))
                        .toList()));
    }

    /** The reservoirs' columns, in the order of their names. */
    private static Map<String, Column> columns(InputTable table, InputTable hydro) {
        hydro.rows().stream()
                .filter(row -> row.has(HydroSchema.MAX_VOLUME)
                        && Headings.find(row.name(), List.of(COST)).isPresent())
                .forEach(row -> table.headingError(
                        COST.name(),
                        () -> Problem.of("waterInput.reservoirCalledCost", "name", Spelling.quote(row.name()))));
        var columns = new TreeMap<String, Column>();
        for (String heading : table.otherHeadings()) {
            int index = hydro.names().find(heading);
            Column column = VALUE.headed(heading);
            if (index == NameIndex.NONE && Headings.isRemark(heading)) {
                table.headingWarning(heading, Problem.of("cells.ignoredColumn"));
            } else if (index == NameIndex.NONE) {
                table.headingError(
                        heading,
                        () -> hydro.names()
                                .hint(
                                        Problem.of("waterInput.notAReservoir", "name", Spelling.quote(heading)),
                                        heading));
            } else if (!hydro.rows().get(index).has(HydroSchema.MAX_VOLUME)) {
                table.headingError(
                        heading, () -> Problem.of("waterInput.noWaterLeft", "name", Spelling.quote(heading)));
            } else if (columns.putIfAbsent(hydro.rows().get(index).name(), column) != null) {
                table.headingError(heading, () -> Problem.of("cells.columnTwice"));
            } else {
                table.check(column);
            }
        }
        return columns;
    }

    private static void requireWithinLimit(InputTable table, int reservoirs, Timeline timeline) {
        long paths = timeline.scenarios().size();
        if (table.rows().size() * (reservoirs + 1L) * paths > Limits.SERIES_VALUES) {
            throw new InputException(
                    table.place(),
                    Problem.of(
                            "limits.cuts",
                            "cuts",
                            table.rows().size(),
                            "columns",
                            reservoirs + 1L,
                            "scenarios",
                            paths,
                            "limit",
                            Limits.SERIES_VALUES));
        }
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        return new FutureModel(program, program.area().get(FutureCuts.class));
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        FutureCuts cuts = area.get(FutureCuts.class);
        return cuts.reservoirs().length == 0
                ? 0
                : (long) cuts.list().size() * timeline.scenarios().size();
    }
}
