package org.tieline.results.own;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.tieline.api.EnergyBalance;
import org.tieline.area.Dispatch;
import org.tieline.model.study.Timeline;
import org.tieline.output.Destination;
import org.tieline.results.shared.Json;
import org.tieline.results.shared.PublicResults;
import org.tieline.results.shared.ResultCsv;
import org.tieline.results.shared.Summaries;

/** The files in an area's own folder of the results. */
public final class AreaFiles {
    public static final Set<String> NAMES =
            Set.of("summary.json", "dispatch.csv", "channels.csv", "water.csv", "risk.csv", "report.html");

    private AreaFiles() {}

    /**
     * Writes an area's folder.
     *
     * @param report the area's report, as HTML
     */
    public static void write(AreaResults results, byte[] report, Destination folder) throws IOException {
        Timeline timeline = results.grid().timeline();
        Dispatch dispatch = results.dispatch();
        writeDispatch(timeline, dispatch, folder);
        writeChannels(timeline, dispatch, folder);
        writeWater(timeline, dispatch, folder);
        if (timeline.hasScenarios()) {
            writeRisk(results.risk(), folder);
        }
        folder.write("report.html", report);
        folder.write("summary.json", summary(results.energy(), results.risk()).getBytes(StandardCharsets.UTF_8));
    }

    private static String summary(EnergyBalance energy, Risk risk) {
        return Json.print(json -> {
            json.writeStartObject();
            json.writeNumberField("format", PublicResults.FORMAT);
            Summaries.number(json, "demand_gwh", energy.demandGwh());
            Summaries.number(json, "thermal_gwh", energy.thermalGwh());
            Summaries.number(json, "renewable_gwh", energy.renewableGwh());
            Summaries.number(json, "hydro_gwh", energy.hydroGwh());
            Summaries.number(json, "pump_gwh", energy.pumpGwh());
            Summaries.number(json, "deficit_gwh", energy.deficitGwh());
            Summaries.number(json, "excess_gwh", energy.excessGwh());
            Summaries.number(json, "import_gwh", energy.importGwh());
            Summaries.number(json, "deficit_probability", risk.deficitProbability());
            Summaries.number(json, "worst_5_percent_gross_cost", risk.meanOfWorst(Risk.Future::grossCost));
            Summaries.number(json, "worst_5_percent_net_cost", risk.meanOfWorst(Risk.Future::netCost));
            json.writeEndObject();
        });
    }

    private static void writeRisk(Risk risk, Destination folder) throws IOException {
        List<String> header = List.of(
                "scenario", "probability", "gross_cost", "payments", "congestion_income", "net_cost", "deficit_gwh");
        try (var csv = new ResultCsv(folder, "risk.csv", header)) {
            for (Risk.Future future : risk.futures()) {
                csv.text(future.scenario())
                        .number(future.probability())
                        .number(future.grossCost())
                        .number(future.payments())
                        .number(future.congestionIncome())
                        .number(future.netCost())
                        .number(future.deficitGwh())
                        .endRow();
            }
        }
    }

    private static void writeDispatch(Timeline timeline, Dispatch dispatch, Destination folder) throws IOException {
        try (var csv = new ResultCsv(folder, "dispatch.csv", ResultCsv.header(timeline, true, "name", "kind", "mw"))) {
            for (int t = 0; t < timeline.size(); t++) {
                for (Dispatch.Power term : dispatch.power()) {
                    if (term.kind() == Dispatch.Kind.DEMAND || !ResultCsv.isNothing(term.mw()[t])) {
                        csv.period(timeline, true, t)
                                .text(term.name())
                                .text(term.kind().toString())
                                .quantity(term.mw()[t])
                                .endRow();
                    }
                }
            }
        }
    }

    private static void writeChannels(Timeline timeline, Dispatch dispatch, Destination folder) throws IOException {
        try (var csv = new ResultCsv(folder, "channels.csv", ResultCsv.header(timeline, true, "name", "m3s"))) {
            for (int t = 0; t < timeline.size(); t++) {
                for (Dispatch.Flow flow : dispatch.channels()) {
                    csv.period(timeline, true, t)
                            .text(flow.name())
                            .quantity(flow.m3s()[t])
                            .endRow();
                }
            }
        }
    }

    private static void writeWater(Timeline timeline, Dispatch dispatch, Destination folder) throws IOException {
        List<String> header = ResultCsv.header(
                timeline, false, "name", "volume_hm3", "turbined_hm3", "spilled_hm3", "water_value_per_hm3");
        try (var csv = new ResultCsv(folder, "water.csv", header)) {
            for (int n = 0; n < timeline.nodes().size(); n++) {
                for (Dispatch.Water water : dispatch.water()) {
                    csv.period(timeline, false, timeline.nodes().get(n).first())
                            .text(water.name())
                            .quantity(water.volumeHm3()[n])
                            .quantity(water.turbinedHm3()[n])
                            .quantity(water.spilledHm3()[n])
                            .number(water.valuePerHm3()[n])
                            .endRow();
                }
            }
        }
    }
}
