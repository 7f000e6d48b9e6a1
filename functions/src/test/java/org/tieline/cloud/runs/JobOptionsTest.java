package org.tieline.cloud.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.tieline.api.Options;
import org.tieline.results.shared.Json;

/** From a stored item to the options that the master gives the coordinator. */
class JobOptionsTest {
    private static JobOptions stored(String json) throws IOException {
        return Json.read(json.getBytes(StandardCharsets.UTF_8), JobOptions.class);
    }

    private static Options with(String priceTolerance) throws IOException {
        return stored("""
                {"method": "stabilized", "tolerance": 0.001, "price_tolerance": %s, "max_rounds": 9}
                """.formatted(priceTolerance)).checked().options();
    }

    @Test
    void aChosenPriceToleranceIsInForce() throws IOException {
        assertThat(with("0.05").priceTolerance()).hasValue(0.05);
        assertThat(with("0").priceTolerance()).hasValue(0);
        assertThat(with("\"off\"").priceTolerance()).isEmpty();
    }

    @Test
    void anItemWithNoPriceToleranceGetsTheDefaultAndKeepsItsText() throws IOException {
        String json = """
                {
                  "method": "stabilized",
                  "tolerance": 0.2,
                  "max_rounds": 1000,
                  "time_limit": null
                }
                """;
        JobOptions options = stored(json).checked();

        assertThat(options.options().priceTolerance()).hasValue(2);
        // An idempotency key is held against a digest of this text.
        assertThat(Json.text(options)).isEqualTo(json);
    }
}
