package org.tieline.results.own;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.area.AssetKinds;
import org.tieline.area.Dispatch;
import org.tieline.area.disclosure.Disclosure;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.kind.PowerSeries;
import org.tieline.area.kind.ResultFile;
import org.tieline.area.kind.ResultList;
import org.tieline.area.own.VariableValues;
import org.tieline.model.study.Timeline;
import org.tieline.output.Destination;
import org.tieline.results.shared.Json;
import org.tieline.results.shared.PublicResults;
import org.tieline.results.shared.ResultCsv;
import org.tieline.results.shared.ResultTables;
import org.tieline.results.shared.Summaries;
import org.tieline.text.Language;

/** The files in an area's own folder of the results. */
public final class AreaFiles {
    public static final Set<String> NAMES = Stream.concat(
                    Stream.of(
                            "summary.json",
                            "dispatch.csv",
                            "risk.csv",
                            DisclosureFile.NAME,
                            VariableValues.FILE,
                            "report.html",
                            ResultTables.WORKBOOK),
                    AssetKinds.ALL.stream().flatMap(kind -> kind.resultFiles().stream()))
            .collect(Collectors.toUnmodifiableSet());

    private AreaFiles() {}

    /**
     * Writes an area's folder.
     *
     * @param report the area's report, as HTML
     * @param language of the workbook
     */
    public static void write(AreaResults results, byte[] report, Language language, Destination folder)
            throws IOException {
        String summary = summary(results.grid().timeline(), results.dispatch(), results.risk());
        String currency = results.grid().settings().currency();
        ResultTables.write(
                folder, language, currency, tables -> writeTables(results, tables), account(results), summary);
        folder.write("report.html", report);
        folder.write("summary.json", summary.getBytes(StandardCharsets.UTF_8));
    }

    private static void writeTables(AreaResults results, ResultTables tables) throws IOException {
        Timeline timeline = results.grid().timeline();
        Dispatch dispatch = results.dispatch();
        writeDispatch(timeline, dispatch, tables);
        for (AssetResults assets : dispatch.assets()) {
            for (ResultFile file : assets.files()) {
                write(timeline, file, tables);
            }
            for (ResultList list : assets.lists()) {
                write(list, tables);
            }
        }
        if (timeline.hasScenarios() && dispatch.isItemised()) {
            writeRisk(results.risk(), tables);
        }
        Disclosure disclosure = results.disclosure();
        if (disclosure != null) {
            DisclosureFile.write(timeline, disclosure, tables);
        }
    }

    /** What an area's workbook needs from the public summary, since it is often passed on without its folder. */
    private static String account(AreaResults results) {
        return Json.print(json -> {
            json.writeStartObject();
            json.writeStringField("study", results.grid().settings().name());
            json.writeStringField("area", results.dispatch().area());
            json.writeStringField("currency", results.grid().settings().currency());
            Summaries.costs(json, results.account());
            json.writeEndObject();
        });
    }

    private static String summary(Timeline timeline, Dispatch dispatch, Risk risk) {
        return Json.print(json -> {
            json.writeStartObject();
            json.writeNumberField("format", PublicResults.FORMAT);
            for (PowerKind kind : AssetKinds.POWER) {
                Summaries.number(json, kind.id() + "_gwh", dispatch.gwh(timeline, kind));
            }
            for (AssetResults assets : dispatch.assets()) {
                for (Map.Entry<String, Double> total : new TreeMap<>(assets.totals()).entrySet()) {
                    Summaries.number(json, total.getKey(), total.getValue());
                }
            }
            Summaries.number(json, "deficit_probability", dispatch.isItemised() ? risk.deficitProbability() : null);
            Summaries.number(
                    json,
                    "worst_5_percent_gross_cost",
                    dispatch.isItemised() ? risk.meanOfWorst(Risk.Future::grossCost) : null);
            Summaries.number(
                    json,
                    "worst_5_percent_net_cost",
                    dispatch.isItemised() ? risk.meanOfWorst(Risk.Future::netCost) : null);
            json.writeEndObject();
        });
    }

    private static void writeRisk(Risk risk, ResultTables tables) throws IOException {
        List<String> header = List.of(
                "scenario", "probability", "gross_cost", "payments", "congestion_income", "net_cost", "deficit_gwh");
        try (var csv = new ResultCsv(tables, "risk.csv", header)) {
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

    private static void writeDispatch(Timeline timeline, Dispatch dispatch, ResultTables tables) throws IOException {
        boolean hasBuses =
                dispatch.power().stream().anyMatch(term -> !term.bus().isEmpty());
        String[] headings = hasBuses ? new String[] {"name", "kind", "mw", "bus"} : new String[] {"name", "kind", "mw"};
        try (var csv = new ResultCsv(tables, "dispatch.csv", ResultCsv.header(timeline, true, headings))) {
            for (int t = 0; t < timeline.size(); t++) {
                for (PowerSeries term : dispatch.power()) {
                    if (term.kind().equals(PowerKind.DEMAND) || !ResultCsv.isNothing(term.mw()[t])) {
                        name(
                                        csv.period(timeline, true, t),
                                        term.name(),
                                        !term.kind().isOfAssets())
                                .word(term.kind().id())
                                .quantity(term.mw()[t]);
                        if (hasBuses) {
                            csv.text(term.bus());
                        }
                        csv.endRow();
                    }
                }
            }
        }
    }

    private static void write(Timeline timeline, ResultFile file, ResultTables tables) throws IOException {
        List<ResultFile.Field> fields = file.fields();
        String[] headings = Stream.concat(Stream.of("name"), fields.stream().map(ResultFile.Field::heading))
                .toArray(String[]::new);
        try (var csv = new ResultCsv(tables, file.name(), ResultCsv.header(timeline, file.byBlock(), headings))) {
            int times = file.byBlock() ? timeline.size() : timeline.nodes().size();
            for (int at = 0; at < times; at++) {
                int period = file.byBlock() ? at : timeline.nodes().get(at).first();
                for (ResultFile.Asset asset : file.assets()) {
                    name(csv.period(timeline, file.byBlock(), period), asset.name(), asset.isOwnWord());
                    for (int f = 0; f < fields.size(); f++) {
                        double value = asset.series().get(f)[at];
                        if (fields.get(f).isQuantity()) {
                            csv.quantity(value);
                        } else {
                            csv.number(value);
                        }
                    }
                    csv.endRow();
                }
            }
        }
    }

    /** A workbook translates tieline's own words, but never a user's names, which may be the same words. */
    private static ResultCsv name(ResultCsv csv, String name, boolean isOwnWord) {
        return isOwnWord ? csv.word(name) : csv.text(name);
    }

    private static void write(ResultList list, ResultTables tables) throws IOException {
        try (var csv = new ResultCsv(tables, list.name(), list.headings())) {
            for (ResultList.Entry entry : list.entries()) {
                entry.labels().forEach(csv::text);
                for (double value : entry.values()) {
                    csv.number(Double.isFinite(value) ? value : null);
                }
                csv.endRow();
            }
        }
    }
}
