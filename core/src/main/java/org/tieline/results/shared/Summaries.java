package org.tieline.results.shared;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;
import org.tieline.api.Summary;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** Writes the public summary.json field by field, and recognises one on disk. */
public final class Summaries {
    private Summaries() {}

    static void write(JsonGenerator json, Summary summary, Language ofWarnings) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", summary.format());
        json.writeStringField("study", summary.study());
        json.writeStringField("currency", summary.currency());
        json.writeStringField("method", summary.method().toString());
        json.writeStringField("status", summary.status().toString());
        json.writeBooleanField("prices_settled", summary.pricesSettled());
        json.writeNumberField("rounds", summary.rounds());
        json.writeNumberField("answers_per_area", summary.answersPerArea());
        number(json, "total_cost", summary.totalCost());
        number(json, "lower_bound", summary.lowerBound());
        number(json, "gap", summary.gap());
        number(json, "isolated_cost", summary.isolatedCost());
        number(json, "savings", summary.savings());
        number(json, "seconds", summary.seconds());
        json.writeArrayFieldStart("warnings");
        for (Text warning : Text.behind(summary.warnings())) {
            json.writeString(warning.in(ofWarnings));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("areas");
        for (Account area : summary.areas()) {
            json.writeStartObject();
            json.writeStringField("name", area.name());
            costs(json, area);
            number(json, "import_gwh", area.importGwh());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Writes the fields of an account that are money. */
    public static void costs(JsonGenerator json, Account area) throws IOException {
        number(json, "gross_cost", area.grossCost());
        number(json, "payments", area.payments());
        number(json, "congestion_income", area.congestionIncome());
        number(json, "net_cost", area.netCost());
        number(json, "isolated_cost", area.isolatedCost());
        number(json, "savings", area.savings());
    }

    public static void number(JsonGenerator json, String field, @Nullable Double value) throws IOException {
        if (value == null || value.isNaN()) {
            json.writeNullField(field);
        } else {
            // Adding 0 turns -0 into 0.
            json.writeNumberField(field, value + 0.0);
        }
    }

    /** Whether a file is the public summary of some run. */
    public static boolean isSummary(Path file) {
        try {
            return Json.topFields(Files.readAllBytes(file)).keySet().containsAll(List.of("format", "total_cost"));
        } catch (IOException e) {
            return false;
        }
    }
}
