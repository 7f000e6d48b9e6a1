package org.tieline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.SolveOptions;
import org.tieline.results.shared.Json;
import org.tieline.text.Language;
import picocli.CommandLine;

class PriceToleranceOptionTest {
    private static SolveOptions parse(String... args) {
        return CommandLine.populateCommand(new SolveOptions(), args);
    }

    @ParameterizedTest
    @CsvSource({"0.02, 0.02", "2e-2, 0.02", "2%, 0.02", "'2 %', 0.02", "0, 0.0"})
    void takesAShareAsTheToleranceDoes(String text, double share) {
        SolveOptions run = parse("--price-tolerance", text, "--method", "multi-column");

        assertThat(run.options().priceTolerance()).hasValue(share);
        assertThat(Json.text(run.request(List.of(), Language.EN))).contains("\"price_tolerance\": " + share + ",");
    }

    @Test
    void canBeOff() {
        SolveOptions run = parse("--price-tolerance", "off");

        assertThat(run.options().priceTolerance()).isEmpty();
        assertThat(Json.text(run.request(List.of(), Language.EN))).contains("\"price_tolerance\": \"off\",");
    }

    @Test
    void leavesTheDefaultToTheCloudSinceItMayBeTooLargeToChoose() {
        SolveOptions run = parse("--tolerance", "20%");

        assertThat(run.options().priceTolerance()).hasValue(2);
        assertThat(Json.text(run.request(List.of(), Language.EN))).doesNotContain("price_tolerance");
    }

    @ParameterizedTest
    @CsvSource({
        "solve, none, 'is neither a number such as 0.01 or 1%, nor off'",
        "solve, NaN, is neither a number",
        "submit, 100%, the price tolerance must be at least 0 and below 1",
        "schedule, -0.01, the price tolerance must be at least 0 and below 1"
    })
    void refusesAnythingElse(String command, String text, String message) {
        Desk.Outcome outcome = Desk.tieline(command, "study", "--price-tolerance=" + text);

        assertThat(outcome.exit()).isEqualTo(Exit.BAD_INPUT);
        assertThat(outcome.err()).startsWith("error: ").contains(message);
    }
}
