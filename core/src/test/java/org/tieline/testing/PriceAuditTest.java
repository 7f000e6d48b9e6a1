package org.tieline.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.api.Method;
import org.tieline.input.read.StudyReader;

/** The audit of prices must refuse wrong figures, or the tests that rest on it show nothing. */
class PriceAuditTest {
    @TempDir
    Path scratch;

    private static TraceOffers offers(String study) {
        return new TraceOffers(StudyReader.readAll(StudyReader.open(Solved.FAULTS.resolve(study))));
    }

    /** Coal at 20 sets the price of the base, and gas at 80 that of the peak. */
    @Test
    void aPriceOutsideItsBandIsRefused() {
        try (TraceOffers offers = offers("one-area")) {
            assertThat(offers.wrongPrices(new double[] {20.2, 79.3}, 0.01)).isEmpty();
            assertThat(offers.wrongPrices(new double[] {20.3, 80}, 0.01))
                    .singleElement()
                    .asString()
                    .contains("base", "too high");
            assertThat(offers.wrongPrices(new double[] {20, 79}, 0.01))
                    .singleElement()
                    .asString()
                    .contains("peak", "too low");
        }
    }

    /** In either stage, a hm³ in the lake ends up in the weir's turbines, and saves gas at 100. */
    @Test
    void aWaterValueOutsideTwiceTheBandIsRefused() {
        double value = 100 * 0.5 / 0.0036;
        try (TraceOffers offers = offers("dry-weir")) {
            assertThat(offers.wrongWaterValues(new double[] {1.015 * value, 0.985 * value}, 0.01))
                    .isEmpty();
            assertThat(offers.wrongWaterValues(new double[] {1.03 * value, value}, 0.01))
                    .singleElement()
                    .asString()
                    .contains("A/Lake", "too high");
            assertThat(offers.wrongWaterValues(new double[] {value, 0.97 * value}, 0.01))
                    .singleElement()
                    .asString()
                    .contains("A/Lake", "too low");
        }
    }

    /** B imports 30 MW and sheds 20 MW for an hour. Neither fits a price of 500 there, beside A's 1,000. */
    @Test
    void aPlanThatDisagreesWithItsPricesIsRefused() throws IOException {
        Path study = Solved.FAULTS.resolve("shared-shortage");
        Path results =
                Solved.of(study, Solved.precisely(Method.CENTRAL), scratch).folder();
        replace(results.resolve("prices.csv"), "B,1000", "B,500");
        PriceAudit.Findings findings = PriceAudit.of(study, results, 0.01);
        assertThat(findings.wrongPrices()).singleElement().asString().contains("price of B", "too low");
        assertThat(findings.needlessShedding()).singleElement().asString().startsWith("B sheds");
        assertThat(findings.shedGwh()).isCloseTo(0.02, within(1e-9));
        assertThat(findings.losingLinks()).singleElement().asString().startsWith("A-B loses 15000");
    }

    @Test
    void theAuditFailsOnAWrongWaterValueInSettledResults() throws IOException {
        Path study = Solved.FAULTS.resolve("dry-weir");
        Path results =
                Solved.of(study, Solved.precisely(Method.CENTRAL), scratch).folder();
        replace(results.resolve("areas/A/water.csv"), "13888.", "15888.");
        assertThatThrownBy(() -> Audit.check(study, results)).hasMessageContaining("water of A/Lake");
    }

    private static void replace(Path file, String right, String wrong) throws IOException {
        assertThat(file).content().contains(right);
        Files.writeString(file, Files.readString(file).replace(right, wrong));
    }
}
