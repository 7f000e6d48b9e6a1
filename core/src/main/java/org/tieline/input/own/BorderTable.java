package org.tieline.input.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.input.grid.GridReader;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.time.PeriodTable;
import org.tieline.input.time.TimelineLabels;
import org.tieline.model.study.BorderRiver;
import org.tieline.model.study.Bus;
import org.tieline.model.study.Grid;
import org.tieline.solver.lp.GeneralProgram.Ranges;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Reads border.csv, which names the variable that is the area's net import in each exchange and period. */
final class BorderTable {
    private static final int NONE = NameIndex.NONE;

    private final InputTable table;
    private final String area;
    private final Grid grid;
    private final TimelineLabels labels;
    private final NameIndex buses;
    private final NameIndex rivers;

    private BorderTable(InputTable table, String area, GridReader.Read shared) {
        this.table = table;
        this.area = area;
        grid = shared.grid();
        labels = shared.labels();
        buses = new NameIndex(grid.busesOf(area).stream().map(Bus::name).toList());
        rivers = new NameIndex(
                grid.riversOf(area).stream().map(BorderRiver::name).toList());
    }

    /** The model's column for each slot of the area's border; empty after a mistake, here or in the public tables. */
    static Optional<int[]> read(InputTable table, String area, GridReader.Read shared, String file, Ranges variables) {
        boolean canBeRead = table.isUnderstood()
                && shared.hasAllBuses()
                && shared.hasAllRivers()
                && shared.labels().trust() == TimelineLabels.Trust.FULL;
        return canBeRead ? new BorderTable(table, area, shared).read(file, variables) : Optional.empty();
    }

    private Optional<int[]> read(String file, Ranges variables) {
        Map<Row, Integer> columns = columns(file, variables.names());
        List<Row> slots = rowsBySlot();
        var firstSlots = new HashMap<Integer, Integer>();
        for (int i = 0; i < slots.size(); i++) {
            Row row = slots.get(i);
            Integer column = columns.get(row);
            Integer earlier = column == null ? null : firstSlots.putIfAbsent(column, i);
            if (earlier != null) {
                row.error(
                        Schema.VARIABLE,
                        Problem.of(
                                "ownModel.variableTwice",
                                "variable",
                                Spelling.quote(row.text(Schema.VARIABLE)),
                                "first",
                                describe(earlier),
                                "second",
                                describe(i)));
                return Optional.empty();
            }
        }
        if (firstSlots.size() < exchanges() * periods()) {
            return Optional.empty();
        }
        int[] imports =
                slots.stream().mapToInt(row -> columns.getOrDefault(row, NONE)).toArray();
        warnOfNoExports(
                slots, i -> variables.lower()[imports[i]] == 0 && variables.upper()[imports[i]] > 0);
        return Optional.of(imports);
    }

    /** A model's names differ by case, so only the exact one is taken. */
    private Map<Row, Integer> columns(String file, List<String> names) {
        var byName = new HashMap<String, Integer>();
        IntStream.range(0, names.size()).forEach(j -> byName.put(names.get(j), j));
        var columns = new HashMap<Row, Integer>();
        for (Row row : table.rows()) {
            String name = row.text(Schema.VARIABLE);
            Integer column = byName.get(name);
            if (column != null) {
                columns.put(row, column);
            } else if (!name.isEmpty()) {
                row.error(
                        Schema.VARIABLE,
                        () -> new NameIndex(names)
                                .hint(
                                        Problem.of("ownModel.notAVariable", "name", Spelling.quote(name), "file", file),
                                        name));
            }
        }
        return columns;
    }

    /** The row of each slot. It has fewer if one is missing, which is reported. */
    private List<Row> rowsBySlot() {
        List<List<Row>> byExchange = IntStream.range(0, exchanges())
                .<List<Row>>mapToObj(e -> new ArrayList<>())
                .toList();
        for (Row row : table.rows()) {
            int exchange = exchange(row);
            if (exchange == NONE) {
                return List.of();
            }
            byExchange.get(exchange).add(row);
        }
        var slots = new ArrayList<Row>();
        for (int e = 0; e < exchanges(); e++) {
            var periods = new PeriodTable(table, byExchange.get(e), labels);
            List<Row> rows = periods.rowOfEach(Schema.VARIABLE, place(e));
            if (rows.isEmpty()) {
                return List.of();
            }
            slots.addAll(rows);
        }
        return slots;
    }

    /** A row's exchange: the buses come first and then the rivers, each in the order of their names. */
    private int exchange(Row row) {
        String of = Spelling.quote(area);
        if (row.has(Schema.RIVER) && row.has(Schema.BORDER_BUS)) {
            row.error(Schema.RIVER, Problem.of("ownModel.busAndRiver"));
            return NONE;
        }
        if (row.has(Schema.RIVER)) {
            int river = row.reference(
                    Schema.RIVER, rivers, name -> Problem.of("ownModel.notARiver", "name", name, "area", of));
            return river == NONE ? NONE : buses.names().size() + river;
        }
        if (row.has(Schema.BORDER_BUS)) {
            return row.reference(
                    Schema.BORDER_BUS, buses, name -> Problem.of("gridInput.notABusOfArea", "name", name, "area", of));
        }
        if (buses.names().size() > 1) {
            row.error(Schema.BORDER_BUS, buses.hint(Problem.of("ownModel.busRequired", "area", of), ""));
            return NONE;
        }
        return 0;
    }

    /** In MPS and LP files, a variable has a lower limit of 0 unless it is declared free. */
    private void warnOfNoExports(List<Row> slots, IntPredicate isNeverNegative) {
        int[] balances = grid.topology().exchanges(grid.indexOf(area));
        double[] room = Arrays.stream(balances)
                .mapToObj(grid.topology()::exportCapacity)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        IntStream.range(0, slots.size())
                .filter(i -> room[i] > 0 && isNeverNegative.test(i))
                .mapToObj(slots::get)
                .findFirst()
                .ifPresent(row -> row.warning(
                        Schema.VARIABLE,
                        Problem.of("ownModel.noExports", "variable", Spelling.quote(row.text(Schema.VARIABLE)))));
    }

    private Text describe(int slot) {
        return Text.join(", ", List.of(place(slot / periods()), labels.describe(slot % periods(), true)));
    }

    /** What comes before a period in a message, to say which exchange is meant. */
    private Text place(int exchange) {
        int river = exchange - buses.names().size();
        if (river >= 0) {
            return Text.of(
                    "ownModel.river", "river", Spelling.shorten(rivers.names().get(river)));
        }
        return buses.names().size() > 1
                ? Text.of("ownModel.bus", "bus", Spelling.shorten(buses.names().get(exchange)))
                : Text.EMPTY;
    }

    private int exchanges() {
        return buses.names().size() + rivers.names().size();
    }

    private int periods() {
        return grid.timeline().size();
    }
}
