package org.tieline.results.shared.policy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.tieline.api.Account;
import org.tieline.model.study.BorderRiver;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.model.study.Timeline;
import org.tieline.output.Destination;
import org.tieline.protocol.policy.Fan;
import org.tieline.protocol.policy.PolicyIteration;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.results.shared.PublicFiles;
import org.tieline.results.shared.ResultCsv;
import org.tieline.results.shared.ResultTables;
import org.tieline.text.Language;

/** Writes a policy's public files, which are at the top level of its folder of results. */
public final class PolicyFiles {
    public static final String SIMULATIONS = "simulations.csv";
    public static final String STORED_ENERGY = "stored_energy.csv";
    public static final String REPORT = "report.html";

    private static final String CONVERGENCE = "convergence.csv";
    private static final String GAINS = "gains.csv";
    private static final String PRICES = "prices.csv";
    private static final String FLOWS = "flows.csv";
    private static final String RIVERS = "rivers.csv";
    private static final String PERIODS = "periods.csv";

    public static final Set<String> NAMES = Set.of(
            PublicFiles.SUMMARY,
            SIMULATIONS,
            CONVERGENCE,
            GAINS,
            PRICES,
            FLOWS,
            RIVERS,
            STORED_ENERGY,
            BentLimits.FILE,
            PERIODS,
            REPORT,
            ResultTables.WORKBOOK);

    private final PublicPolicy policy;
    private final Grid grid;
    private final Timeline timeline;
    private final PolicyOutcome outcome;
    private final ResultTables tables;

    private PolicyFiles(PublicPolicy policy, ResultTables tables) {
        this.policy = policy;
        this.tables = tables;
        grid = policy.grid();
        timeline = grid.timeline();
        outcome = policy.outcome();
    }

    /**
     * Writes the tables, the workbook, the report, and last the summary.
     *
     * @param report the public report, as HTML
     * @param language of the workbook
     */
    public static void write(PublicPolicy policy, byte[] report, Language language, Destination folder)
            throws IOException {
        writeTables(policy, language, folder);
        folder.write(REPORT, report);
        folder.write(PublicFiles.SUMMARY, PolicySummary.text(policy).getBytes(StandardCharsets.UTF_8));
    }

    /** Writes the workbook alone, and closes the stream. */
    public static void writeWorkbook(PublicPolicy policy, Language language, OutputStream out) throws IOException {
        writeTables(
                policy, language, name -> name.equals(ResultTables.WORKBOOK) ? out : OutputStream.nullOutputStream());
    }

    private static void writeTables(PublicPolicy policy, Language language, Destination folder) throws IOException {
        ResultTables.write(
                folder,
                language,
                policy.currency(),
                tables -> new PolicyFiles(policy, tables).writeAll(),
                PolicySummary.forWorkbook(policy, language));
    }

    private void writeAll() throws IOException {
        writeGains();
        writePrices();
        writeFlows();
        writeStoredEnergy(timeline, outcome.storedGwh(), tables);
        if (!grid.rivers().isEmpty()) {
            writeRivers();
            BentLimits.write(timeline, outcome.bentRivers(), tables);
        }
        writeSimulations();
        writePeriods();
        writeConvergence();
    }

    private void writeGains() throws IOException {
        List<String> header = List.of(
                "area",
                "gross_cost",
                "payments",
                "congestion_income",
                "net_cost",
                "isolated_cost",
                "savings",
                "import_gwh");
        try (var csv = new ResultCsv(tables, GAINS, header)) {
            for (Account area : outcome.accounts()) {
                csv.text(area.name())
                        .number(area.grossCost())
                        .number(area.payments())
                        .number(area.congestionIncome())
                        .number(area.netCost())
                        .number(area.isolatedCost())
                        .number(area.savings())
                        .quantity(area.importGwh())
                        .endRow();
            }
        }
    }

    /** An area with several buses has a row for each, since the percentiles of its mean price are not known. */
    private void writePrices() throws IOException {
        boolean byBus = grid.hasListedBuses();
        List<String> labels = byBus ? List.of("stage", "block", "area", "bus") : List.of("stage", "block", "area");
        try (var csv = new ResultCsv(tables, PRICES, FanColumns.header(labels, "price_per_mwh"))) {
            for (int t = 0; t < timeline.size(); t++) {
                for (int bus = 0; bus < grid.buses().size(); bus++) {
                    csv.period(timeline, true, t)
                            .text(grid.areas().get(grid.ownerOf(bus)).name());
                    if (byBus) {
                        csv.text(grid.buses().get(bus).name());
                    }
                    FanColumns.write(csv, outcome.prices().get(bus), t).endRow();
                }
            }
        }
    }

    private void writeFlows() throws IOException {
        List<String> header = FanColumns.header(List.of("stage", "block", "link", "from", "to"), "mw");
        try (var csv = new ResultCsv(tables, FLOWS, header)) {
            for (int t = 0; t < timeline.size(); t++) {
                for (int k = 0; k < grid.links().size(); k++) {
                    Link link = grid.links().get(k);
                    csv.period(timeline, true, t)
                            .text(link.name())
                            .text(grid.buses().get(link.from()).name())
                            .text(grid.buses().get(link.to()).name());
                    FanColumns.write(csv, outcome.flowsMw().get(k), t).endRow();
                }
            }
        }
    }

    private void writeRivers() throws IOException {
        List<String> header =
                FanColumns.header(List.of("stage", "block", "river", "from", "to"), "m3s", "price_per_hm3");
        try (var csv = new ResultCsv(tables, RIVERS, header)) {
            for (int t = 0; t < timeline.size(); t++) {
                for (int r = 0; r < grid.rivers().size(); r++) {
                    BorderRiver river = grid.rivers().get(r);
                    csv.period(timeline, true, t)
                            .text(river.name())
                            .text(grid.areas().get(river.from()).name())
                            .text(grid.areas().get(river.to()).name());
                    FanColumns.write(csv, outcome.riversM3s().get(r), t);
                    FanColumns.write(csv, outcome.riverPrices().get(r), t).endRow();
                }
            }
        }
    }

    /** Writes the stored energy of the system, or of one area. */
    public static void writeStoredEnergy(Timeline timeline, Fan storedGwh, ResultTables tables) throws IOException {
        try (var csv = new ResultCsv(tables, STORED_ENERGY, FanColumns.header(List.of("stage"), "stored_gwh"))) {
            for (int k = 0; k < timeline.stages().size(); k++) {
                FanColumns.write(csv.text(timeline.stages().get(k).label()), storedGwh, k)
                        .endRow();
            }
        }
    }

    /** The costs have every digit, since two policies are compared by their small differences on the same paths. */
    private void writeSimulations() throws IOException {
        try (var csv = new ResultCsv(tables, SIMULATIONS, List.of("simulation", "total_cost"))) {
            for (int s = 0; s < outcome.totalCosts().length; s++) {
                csv.quantity(s + 1).exact(outcome.totalCosts()[s]).endRow();
            }
        }
    }

    private void writePeriods() throws IOException {
        try (var csv = new ResultCsv(tables, PERIODS, List.of("stage", "block", "hours", "discount"))) {
            for (int t = 0; t < timeline.size(); t++) {
                csv.period(timeline, true, t)
                        .number(timeline.period(t).hours())
                        .number(timeline.nodeOf(t).discount())
                        .endRow();
            }
        }
    }

    private void writeConvergence() throws IOException {
        List<String> header = List.of("iteration", "lower_bound", "lower_bound_of", "sampled_cost", "seconds");
        try (var csv = new ResultCsv(tables, CONVERGENCE, header)) {
            for (PolicyIteration iteration : outcome.iterations()) {
                csv.quantity(iteration.number())
                        .number(iteration.lowerBound())
                        .word(iteration.lowerBound() == null ? "" : policy.bounded())
                        .number(iteration.sampledCost())
                        .number(iteration.seconds())
                        .endRow();
            }
        }
    }
}
