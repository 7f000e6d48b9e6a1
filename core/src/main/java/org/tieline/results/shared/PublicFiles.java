package org.tieline.results.shared;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.tieline.api.Round;
import org.tieline.api.Summary;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.model.study.Timeline;
import org.tieline.output.Destination;
import org.tieline.protocol.Outcome;
import org.tieline.text.Language;

/** Writes the public files, which are at the top level of a results folder. */
public final class PublicFiles {
    public static final String SUMMARY = "summary.json";
    public static final Set<String> NAMES = Set.of(
            SUMMARY,
            "prices.csv",
            "flows.csv",
            "periods.csv",
            "convergence.csv",
            NetworkFiles.BUS_PRICES,
            NetworkFiles.CORRIDORS,
            NetworkFiles.RIVERS,
            "report.html",
            ResultTables.WORKBOOK);

    private PublicFiles() {}

    /**
     * Writes the tables, the workbook, the report, and last the summary.
     *
     * @param report the public report, as HTML
     * @param language of the workbook
     */
    public static void write(PublicResults results, byte[] report, Language language, Destination folder)
            throws IOException {
        Summary summary = results.summary();
        ResultTables.write(
                folder,
                language,
                summary.currency(),
                tables -> writeTables(results, tables),
                Json.text(summary, language));
        folder.write("report.html", report);
        folder.write(SUMMARY, Json.text(summary).getBytes(StandardCharsets.UTF_8));
    }

    /** Writes the workbook alone, and closes the stream. */
    public static void writeWorkbook(PublicResults results, Language language, OutputStream out) throws IOException {
        write(
                results,
                new byte[0],
                language,
                name -> name.equals(ResultTables.WORKBOOK) ? out : OutputStream.nullOutputStream());
    }

    private static void writeTables(PublicResults results, ResultTables tables) throws IOException {
        writePrices(results.grid(), results.outcome(), tables);
        var plan = new NetworkPlan(results.grid(), results.outcome());
        writeFlows(plan, tables);
        NetworkFiles.write(plan, tables);
        writePeriods(results.grid().timeline(), tables);
        writeConvergence(results.outcome().rounds(), tables);
    }

    private static void writePrices(Grid grid, Outcome outcome, ResultTables tables) throws IOException {
        Timeline timeline = grid.timeline();
        double[][] prices = grid.areaPrices(outcome.prices());
        try (var csv = new ResultCsv(
                tables, "prices.csv", ResultCsv.header(timeline, true, "area", "price_per_mwh", "settled"))) {
            for (int t = 0; t < timeline.size(); t++) {
                for (int a = 0; a < grid.areas().size(); a++) {
                    csv.period(timeline, true, t)
                            .text(grid.areas().get(a).name())
                            .number(prices[a][t])
                            .word(DoubtfulPrices.settled(outcome, t))
                            .endRow();
                }
            }
        }
    }

    private static void writeFlows(NetworkPlan plan, ResultTables tables) throws IOException {
        Grid grid = plan.grid();
        double[][] flows = plan.outcome().flows();
        double[][] prices = plan.outcome().prices();
        Timeline timeline = grid.timeline();
        List<String> header = ResultCsv.header(
                timeline, true, "link", "forward_mw", "reverse_mw", "loss_mw", "border_price_per_mwh", "from", "to");
        boolean meshed = grid.isMeshed();
        if (meshed) {
            header.add("limit_price_per_mwh");
        }
        try (var csv = new ResultCsv(tables, "flows.csv", header)) {
            for (int t = 0; t < timeline.size(); t++) {
                for (int k = 0; k < grid.links().size(); k++) {
                    Link link = grid.links().get(k);
                    double forward = flows[2 * k][t];
                    double reverse = flows[2 * k + 1][t];
                    csv.period(timeline, true, t)
                            .text(link.name())
                            .quantity(forward)
                            .quantity(reverse)
                            .quantity(link.loss().at(t) * (forward + reverse))
                            .number((prices[link.from()][t] + prices[link.to()][t]) / 2)
                            .text(grid.buses().get(link.from()).name())
                            .text(grid.buses().get(link.to()).name());
                    if (meshed) {
                        csv.number(plan.linkPrice(k, t));
                    }
                    csv.endRow();
                }
            }
        }
    }

    /**
     * Writes each period's hours, probability and discount, so that the other tables can be summed without the study.
     */
    private static void writePeriods(Timeline timeline, ResultTables tables) throws IOException {
        List<String> header = ResultCsv.header(timeline, true, "hours", "probability", "discount");
        try (var csv = new ResultCsv(tables, "periods.csv", header)) {
            for (int t = 0; t < timeline.size(); t++) {
                csv.period(timeline, true, t)
                        .number(timeline.period(t).hours())
                        .number(timeline.nodeOf(t).probability())
                        .number(timeline.nodeOf(t).discount())
                        .endRow();
            }
        }
    }

    private static void writeConvergence(List<Round> rounds, ResultTables tables) throws IOException {
        try (var csv = new ResultCsv(
                tables, "convergence.csv", List.of("round", "lower_bound", "upper_bound", "gap", "seconds"))) {
            for (Round round : rounds) {
                csv.quantity(round.round())
                        .number(round.lowerBound())
                        .number(round.upperBound())
                        .number(round.gap())
                        .number(round.seconds())
                        .endRow();
            }
        }
    }
}
