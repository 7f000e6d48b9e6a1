package org.tieline.input.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.model.assets.Siting;
import org.tieline.model.study.Bus;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Series;
import org.tieline.text.Problem;

/** Reads an area's loads.csv, and the column bus of its tables of assets. */
final class SitingReader {
    /** Shares whose sum is below this part of their sizes cancel each other. */
    private static final double CANCELLED = 1e-9;

    private final AreaSheets sheets;
    private final NameIndex buses;

    private SitingReader(AreaSheets sheets) {
        this.sheets = sheets;
        buses = new NameIndex(
                sheets.grid().busesOf(sheets.area()).stream().map(Bus::name).toList());
    }

    static Siting read(AreaSheets sheets, List<AssetReader> kinds, Series demandMw) {
        if (!sheets.hasAllBuses()) {
            return Siting.ONE_BUS;
        }
        var reader = new SitingReader(sheets);
        Map<Siting.Asset, Integer> places = reader.places(kinds);
        List<Series> shares = reader.loadShares(demandMw);
        return reader.hasSeveral() ? new Siting(reader.buses.names(), shares, places) : Siting.ONE_BUS;
    }

    private boolean hasSeveral() {
        return buses.names().size() > 1;
    }

    /** The area's own bus that a cell names. Any other name is reported. */
    private int bus(Row row, Column column) {
        String name = row.text(column);
        int bus = buses.find(name);
        if (bus == NameIndex.NONE
                && !name.isEmpty()
                && CellText.spreadsheetError(name).isEmpty()) {
            row.error(column, () -> whyNotOwn(name));
        }
        return bus;
    }

    private Problem whyNotOwn(String name) {
        Grid grid = sheets.grid();
        String area = Spelling.quote(sheets.area());
        int other = new NameIndex(grid.buses().stream().map(Bus::name).toList()).find(name);
        if (other != NameIndex.NONE) {
            String owner = grid.areas().get(grid.ownerOf(other)).name();
            return buses.hint(
                    Problem.of(
                            "gridInput.busOfAnother",
                            "bus",
                            Spelling.quote(name),
                            "owner",
                            Spelling.quote(owner),
                            "area",
                            area),
                    "");
        }
        return grid.busesOf(sheets.area()).get(0).listed()
                ? buses.hint(Problem.of("gridInput.notABusOfArea", "name", Spelling.quote(name), "area", area), name)
                : Problem.of("gridInput.areaHasNoBuses", "name", Spelling.quote(name), "area", area);
    }

    private Map<Siting.Asset, Integer> places(List<AssetReader> kinds) {
        var places = new HashMap<Siting.Asset, Integer>();
        for (AssetReader kind : kinds) {
            for (TableSpec spec : kind.tables()) {
                for (Row row :
                        spec.columns().contains(Schema.BUS) ? sheets.table(spec).rows() : List.<Row>of()) {
                    if (row.has(Schema.BUS)) {
                        places.put(new Siting.Asset(spec.name(), row.name()), Math.max(0, bus(row, Schema.BUS)));
                    } else if (hasSeveral() && kind.hasPower(sheets, row)) {
                        row.error(
                                Schema.BUS,
                                () -> buses.hint(
                                        Problem.of("gridInput.busRequired", "area", Spelling.quote(sheets.area())),
                                        ""));
                    }
                }
            }
        }
        return places;
    }

    private List<Series> loadShares(Series demandMw) {
        InputTable table = sheets.table(Schema.LOADS);
        table.names();
        var typed = new ArrayList<>(Collections.nCopies(buses.names().size(), Series.constant(0)));
        var seen = new BitSet();
        for (Row row : table.rows()) {
            int bus = bus(row, Schema.NAME);
            if (bus != NameIndex.NONE) {
                if (seen.get(bus) && !row.name().equals(buses.names().get(bus))) {
                    row.error(Schema.NAME, Problem.of("gridInput.busSpeltTwice"));
                }
                seen.set(bus);
                typed.set(bus, sheets.series().of(row, Schema.LOAD_SHARE));
            }
        }
        double[] sums = new double[sheets.grid().timeline().size()];
        boolean mustSpread = hasSeveral()
                && table.isUnderstood()
                && seen.cardinality() == table.rows().size();
        for (int t = 0; mustSpread && t < sums.length; t++) {
            double sizes = 0;
            for (Series share : typed) {
                sums[t] += share.at(t);
                sizes += Math.abs(share.at(t));
            }
            if (sums[t] <= CANCELLED * sizes && (sums[t] < 0 || Math.abs(demandMw.at(t)) > 0)) {
                rejectSum(table, sums[t], t);
                break;
            }
        }
        return typed.stream()
                .<Series>map(share -> t -> sums[t] > 0 ? share.at(t) / sums[t] : 0)
                .toList();
    }

    /** The error points at series.csv if that changes a share in the period. */
    private void rejectSum(InputTable table, double sum, int t) {
        Problem problem = Problem.of("gridInput.loadShares", "sum", CellText.show(sum));
        if (table.rows().isEmpty()) {
            table.problems()
                    .error(table.place(), Problem.of("gridInput.loadsRequired", "area", Spelling.quote(sheets.area())));
            return;
        }
        table.rows().stream()
                .filter(row -> sheets.series().of(row, Schema.LOAD_SHARE).at(t) != row.number(Schema.LOAD_SHARE))
                .findFirst()
                .ifPresentOrElse(
                        row -> sheets.series().error(row, List.of(Schema.LOAD_SHARE), t, problem),
                        () -> table.problems()
                                .error(table.place(), sheets.labels().in(t, problem)));
    }
}
