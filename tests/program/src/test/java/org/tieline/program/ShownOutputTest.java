package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShownOutputTest {
    private static final String PRINTED = """
            Total cost   188,767,917.90 USD
            Status       converged after 9 rounds (stabilized, 1.1 s)
            Highland   -88,924  +25,702,691  5 %
            Q3,Lake,300,997.440000002
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total cost 188,800,000.00 USD",
                "Status       converged after ...",
                "Total cost   188,767,917.90 USD\n...\nQ3,Lake,300,997",
                "Highland  -88,900  +25,700,000  5 %"
            })
    void acceptsOtherSpacingLastDigitsAndWhatIsLeftOut(String shown) {
        assertThat(ShownOutput.firstMissing(shown, PRINTED)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total cost   192,000,000.00 USD",
                "Total cost   188,767,917.90",
                "Status       stalled after ...",
                "Highland   88,924  +25,702,691  5 %",
                "Highland   -88,924  +25,702,691  0 %",
                "Q4,Lake,300,997",
                "Q3,Lake,300,900"
            })
    void refusesOtherWordsSignsAndFigures(String shown) {
        assertThat(ShownOutput.firstMissing(shown, PRINTED)).contains(shown);
    }

    @Test
    void refusesLinesInAnotherOrder() {
        assertThat(ShownOutput.firstMissing("Q3,...\nTotal cost ...", PRINTED)).contains("Total cost ...");
    }
}
