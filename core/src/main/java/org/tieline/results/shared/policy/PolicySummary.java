package org.tieline.results.shared.policy;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.tieline.api.Account;
import org.tieline.api.InputException;
import org.tieline.input.schema.Limits;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.results.shared.Json;
import org.tieline.results.shared.PublicFiles;
import org.tieline.results.shared.Summaries;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** The summary.json of a policy. The public one and each area's begin alike, by which they are told from a solve's. */
public final class PolicySummary {
    /** The version of the format of a policy's results. */
    public static final int FORMAT = 1;

    private static final String KIND = "policy";

    /** Far more than any summary, whose length depends on the number of areas and of warnings. */
    private static final int MOST_BYTES = Limits.FILE_BYTES;

    /** What tells one summary of a policy from another. */
    private record Mark(int format, boolean isOfArea) {}

    private PolicySummary() {}

    /** The text of the public summary.json. */
    public static String text(PublicPolicy policy) {
        return Json.print(json -> {
            begin(json);
            fields(json, policy, Language.EN);
            json.writeArrayFieldStart("years");
            for (String year : policy.outcome().years()) {
                json.writeString(year);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("areas");
            for (Account area : policy.outcome().accounts()) {
                json.writeStartObject();
                json.writeStringField("name", area.name());
                Summaries.costs(json, area);
                Summaries.number(json, "import_gwh", area.importGwh());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** What the workbook's first sheet shows. The areas have a table of their own. */
    static String forWorkbook(PublicPolicy policy, Language language) {
        return Json.print(json -> {
            json.writeStartObject();
            fields(json, policy, language);
            json.writeStringField("years", String.join(", ", policy.outcome().years()));
            json.writeEndObject();
        });
    }

    /** Opens a summary, public or an area's. */
    public static void begin(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeStringField("kind", KIND);
    }

    private static void fields(JsonGenerator json, PublicPolicy policy, Language ofWarnings) throws IOException {
        PolicyOutcome outcome = policy.outcome();
        PolicyOptions options = policy.options();
        json.writeStringField("study", policy.grid().settings().name());
        json.writeStringField("currency", policy.currency());
        json.writeStringField("method", policy.method());
        json.writeStringField("status", policy.status());
        json.writeNumberField("iterations", outcome.iterations().size());
        Summaries.number(json, "expected_cost", outcome.expectedCost());
        Summaries.number(json, "expected_cost_error", outcome.expectedCostError());
        Summaries.number(json, "lower_bound", outcome.lowerBound());
        json.writeStringField("lower_bound_of", outcome.lowerBound() == null ? null : policy.bounded());
        Summaries.number(json, "isolated_cost", policy.isolatedCost());
        Summaries.number(json, "savings", policy.savings());
        json.writeNumberField("risk_weight", options.riskWeight());
        json.writeNumberField("risk_tail", options.riskTail());
        json.writeStringField("inflows", policy.inflows());
        json.writeNumberField("stages", policy.grid().timeline().stages().size());
        json.writeNumberField("simulations", options.simulations());
        json.writeNumberField("seed", options.seed());
        Summaries.number(
                json,
                "time_limit_seconds",
                Double.isFinite(options.timeLimitSeconds()) ? options.timeLimitSeconds() : null);
        Summaries.number(json, "seconds", policy.seconds());
        json.writeArrayFieldStart("warnings");
        for (Text warning : policy.warnings()) {
            json.writeString(warning.in(ofWarnings));
        }
        json.writeEndArray();
    }

    /** Whether a folder holds the results of a policy, public or an area's. */
    public static boolean isIn(Path folder) {
        return mark(folder).isPresent();
    }

    /** Whether a folder is the top of a policy's results. */
    public static boolean isPublicIn(Path folder) {
        return mark(folder).filter(mark -> !mark.isOfArea()).isPresent();
    }

    /**
     * Reads the fields that a record names, from the summary in a folder.
     *
     * @throws InputException if it is not a policy's, is from a newer tieline, or lacks one of the fields
     */
    public static <T extends Record> T read(Path folder, Class<T> fields) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(Text.of("policy.noFolder", "folder", folder));
        }
        Path file = folder.resolve(PublicFiles.SUMMARY);
        int format = mark(folder)
                .orElseThrow(() -> new InputException(Text.of("policy.notAPolicy", "folder", folder)))
                .format();
        if (format > FORMAT) {
            throw new InputException(Text.of("policy.newerFormat", "file", file, "format", format));
        }
        try {
            return Json.readEvery(Files.readAllBytes(file), fields);
        } catch (IOException e) {
            throw damaged(file);
        }
    }

    /** The refusal of a file of a policy's results that is not as it was written. */
    public static InputException damaged(Path file) {
        return new InputException(Text.of("policy.damaged", "file", file));
    }

    /** Reads field by field, since every solve that replaces results asks, and data binding is slow to start. */
    private static Optional<Mark> mark(byte[] summary) throws IOException {
        Map<String, String> fields = Json.topFields(summary);
        String format = fields.getOrDefault("format", "");
        return KIND.equals(fields.get("kind")) && format.matches("\\d{1,9}")
                ? Optional.of(new Mark(Integer.parseInt(format), fields.containsKey("area")))
                : Optional.empty();
    }

    private static Optional<Mark> mark(Path folder) {
        Path file = folder.resolve(PublicFiles.SUMMARY);
        try {
            return Files.isRegularFile(file) && Files.size(file) <= MOST_BYTES
                    ? mark(Files.readAllBytes(file))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
