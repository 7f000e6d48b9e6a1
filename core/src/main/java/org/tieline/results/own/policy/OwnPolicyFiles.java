package org.tieline.results.own.policy;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.output.Destination;
import org.tieline.results.shared.Json;
import org.tieline.results.shared.PublicFiles;
import org.tieline.results.shared.ResultCsv;
import org.tieline.results.shared.ResultTables;
import org.tieline.results.shared.StageYear;
import org.tieline.results.shared.Summaries;
import org.tieline.results.shared.policy.BentLimits;
import org.tieline.results.shared.policy.FanColumns;
import org.tieline.results.shared.policy.PolicyFiles;
import org.tieline.results.shared.policy.PolicySummary;
import org.tieline.results.shared.policy.PublicPolicy;
import org.tieline.text.Language;

/** Writes the files in an area's own folder of a policy's results. */
public final class OwnPolicyFiles {
    private static final String ENERGY = "energy.csv";
    private static final String WATER = "water.csv";
    private static final String WATER_VALUES = "water_values.csv";
    private static final String DEFICIT_BY_STAGE = "deficit_by_stage.csv";
    private static final String DEFICIT_BY_YEAR = "deficit_by_year.csv";

    public static final Set<String> NAMES = Set.of(
            PublicFiles.SUMMARY,
            ENERGY,
            PolicyFiles.STORED_ENERGY,
            WATER,
            WATER_VALUES,
            DEFICIT_BY_STAGE,
            DEFICIT_BY_YEAR,
            BentLimits.FILE,
            CutsFile.NAME,
            Crossing.FILE,
            PolicyFiles.REPORT,
            ResultTables.WORKBOOK);

    private static final List<String> DEFICIT =
            List.of("deficit_probability", "mean_deficit_gwh", "mean_if_any_gwh", "worst_deficit_gwh");

    private final OwnPolicy policy;
    private final AreaOutcome outcome;
    private final List<Stage> stages;
    private final ResultTables tables;

    private OwnPolicyFiles(OwnPolicy policy, ResultTables tables) {
        this.policy = policy;
        this.tables = tables;
        outcome = policy.outcome();
        stages = policy.grid().timeline().stages();
    }

    /**
     * Writes an area's folder.
     *
     * @param report the area's report, as HTML
     * @param language of the workbook
     */
    public static void write(OwnPolicy policy, byte[] report, Language language, Destination folder)
            throws IOException {
        String figures = Json.print(json -> {
            json.writeStartObject();
            fields(json, policy);
            json.writeEndObject();
        });
        ResultTables.write(
                folder,
                language,
                policy.shared().currency(),
                tables -> new OwnPolicyFiles(policy, tables).writeAll(),
                figures);
        folder.write(PolicyFiles.REPORT, report);
        String digest = CutsFile.write(policy, folder);
        List<Stage> stages = policy.grid().timeline().stages();
        String summary = Json.print(json -> {
            PolicySummary.begin(json);
            fields(json, policy);
            json.writeStringField("last_stage", stages.get(stages.size() - 1).label());
            json.writeStringField("cuts_sha256", digest);
            json.writeEndObject();
        });
        folder.write(PublicFiles.SUMMARY, summary.getBytes(StandardCharsets.UTF_8));
    }

    /** It repeats some of the public summary, since an area's folder is often passed on alone. */
    private static void fields(JsonGenerator json, OwnPolicy policy) throws IOException {
        PublicPolicy shared = policy.shared();
        json.writeStringField("study", shared.grid().settings().name());
        json.writeStringField("area", policy.outcome().area());
        json.writeStringField("currency", shared.currency());
        json.writeStringField("method", shared.method());
        json.writeStringField("status", shared.status());
        Summaries.costs(json, policy.account());
        Summaries.number(json, "bent_cost", policy.outcome().bentCost());
        for (AreaOutcome.Energy energy : policy.outcome().energy()) {
            Summaries.number(
                    json,
                    energy.kind().id() + "_gwh",
                    Arrays.stream(energy.gwh().mean()).sum());
        }
        Summaries.number(json, "deficit_probability", policy.deficit().probability());
    }

    private void writeAll() throws IOException {
        Timeline timeline = policy.grid().timeline();
        writeEnergy();
        PolicyFiles.writeStoredEnergy(timeline, outcome.storedGwh(), tables);
        if (!outcome.reservoirs().isEmpty()) {
            writeWater();
            writeWaterValues();
        }
        writeDeficitByStage();
        writeDeficitByYear();
        BentLimits.write(timeline, outcome.bent(), tables);
        Crossing.write(Crossing.of(outcome), tables);
    }

    private void writeEnergy() throws IOException {
        try (var csv = new ResultCsv(tables, ENERGY, FanColumns.header(List.of("stage", "kind"), "gwh"))) {
            for (int k = 0; k < stages.size(); k++) {
                for (AreaOutcome.Energy energy : outcome.energy()) {
                    csv.text(stages.get(k).label()).word(energy.kind().id());
                    FanColumns.write(csv, energy.gwh(), k).endRow();
                }
            }
        }
    }

    private void writeWater() throws IOException {
        try (var csv = new ResultCsv(tables, WATER, FanColumns.header(List.of("stage", "name"), "volume_hm3"))) {
            for (int k = 0; k < stages.size(); k++) {
                for (AreaOutcome.Lake lake : outcome.reservoirs()) {
                    csv.text(stages.get(k).label()).text(lake.name());
                    FanColumns.write(csv, lake.volumeHm3(), k).endRow();
                }
            }
        }
    }

    /** The last stage has no later ones, and so no rows. */
    private void writeWaterValues() throws IOException {
        List<String> header =
                List.of("stage", "name", "level_share", "volume_hm3", "water_value_per_hm3", "water_value_per_mwh");
        try (var csv = new ResultCsv(tables, WATER_VALUES, header)) {
            for (int k = 0; k < stages.size() - 1; k++) {
                for (AreaOutcome.Lake lake : outcome.reservoirs()) {
                    for (int level = 0; level < AreaOutcome.LEVELS; level++) {
                        double value = lake.valuesPerHm3()[k][level];
                        csv.text(stages.get(k).label())
                                .text(lake.name())
                                .number(level / (AreaOutcome.LEVELS - 1.0))
                                .quantity(lake.levelsHm3()[k][level])
                                .quantity(value)
                                .quantity(lake.mwhPerHm3()[k] > 0 ? value / lake.mwhPerHm3()[k] : Double.NaN)
                                .endRow();
                    }
                }
            }
        }
    }

    private void writeDeficitByStage() throws IOException {
        try (var csv = deficitTable(DEFICIT_BY_STAGE, "stage")) {
            for (int k = 0; k < stages.size(); k++) {
                endRow(csv.text(stages.get(k).label()), policy.deficit(k, k));
            }
        }
    }

    private void writeDeficitByYear() throws IOException {
        try (var csv = deficitTable(DEFICIT_BY_YEAR, "year", "from_stage", "to_stage")) {
            for (StageYear year : StageYear.of(stages)) {
                csv.quantity(year.number())
                        .text(stages.get(year.firstStage()).label())
                        .text(stages.get(year.lastStage()).label());
                endRow(csv, policy.deficit(year.firstStage(), year.lastStage()));
            }
        }
    }

    private ResultCsv deficitTable(String file, String... labels) throws IOException {
        return new ResultCsv(
                tables, file, Stream.concat(Stream.of(labels), DEFICIT.stream()).toList());
    }

    private static void endRow(ResultCsv csv, DeficitRisk risk) throws IOException {
        csv.number(risk.probability())
                .number(risk.meanGwh())
                .number(risk.meanIfAnyGwh())
                .number(risk.worstGwh())
                .endRow();
    }
}
