package org.tieline.results.shared;

import java.io.IOException;
import java.util.List;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Timeline;

/** Writes the public tables of buses, corridors and rivers, each only for a study that has some. */
public final class NetworkFiles {
    public static final String BUS_PRICES = "bus_prices.csv";
    public static final String CORRIDORS = "corridors.csv";
    public static final String RIVERS = "rivers.csv";

    private final NetworkPlan plan;
    private final Grid grid;
    private final Timeline timeline;
    private final ResultTables tables;

    private NetworkFiles(NetworkPlan plan, ResultTables tables) {
        this.plan = plan;
        this.tables = tables;
        grid = plan.grid();
        timeline = grid.timeline();
    }

    static void write(NetworkPlan plan, ResultTables tables) throws IOException {
        var files = new NetworkFiles(plan, tables);
        if (plan.grid().hasListedBuses()) {
            files.writeBusPrices();
        }
        if (!plan.grid().corridors().isEmpty()) {
            files.writeCorridors();
        }
        if (!plan.grid().rivers().isEmpty()) {
            files.writeRivers();
        }
    }

    private void writeBusPrices() throws IOException {
        int[] buses = plan.listedBuses();
        try (var csv = new ResultCsv(tables, BUS_PRICES, header("bus", "price_per_mwh", "settled"))) {
            for (int t = 0; t < timeline.size(); t++) {
                for (int bus : buses) {
                    csv.period(timeline, true, t)
                            .text(grid.buses().get(bus).name())
                            .number(plan.outcome().prices()[bus][t])
                            .word(DoubtfulPrices.settled(plan.outcome(), t))
                            .endRow();
                }
            }
        }
    }

    private void writeCorridors() throws IOException {
        try (var csv = new ResultCsv(tables, CORRIDORS, header("corridor", "mw", "price_per_mwh", "settled"))) {
            for (int t = 0; t < timeline.size(); t++) {
                for (int c = 0; c < grid.corridors().size(); c++) {
                    csv.period(timeline, true, t)
                            .text(grid.corridors().get(c).name())
                            .quantity(plan.corridorMw(c, t))
                            .number(plan.corridorPrice(c, t))
                            .word(DoubtfulPrices.settled(plan.outcome(), t))
                            .endRow();
                }
            }
        }
    }

    private void writeRivers() throws IOException {
        try (var csv = new ResultCsv(tables, RIVERS, header("river", "m3s", "price_per_hm3", "settled"))) {
            for (int t = 0; t < timeline.size(); t++) {
                for (int r = 0; r < grid.rivers().size(); r++) {
                    csv.period(timeline, true, t)
                            .text(grid.rivers().get(r).name())
                            .quantity(plan.riverM3s(r, t))
                            .number(plan.riverPrice(r, t))
                            .word(DoubtfulPrices.settled(plan.outcome(), t))
                            .endRow();
                }
            }
        }
    }

    private List<String> header(String... columns) {
        return ResultCsv.header(timeline, true, columns);
    }
}
