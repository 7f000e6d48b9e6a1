package org.tieline.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "1000, 1000",
        "-0.000123456789, -0.000123457",
        "9.9999999, 10",
        "0.30000000000000004, 0.3",
        "123456789, 123457000",
        "1e-25, 0.0000000000000000000000001"
    })
    void significantDigitsHaveNoExponentAndNoTrailingZeros(double value, String text) {
        assertThat(NumberText.significant(value, 6)).isEqualTo(text);
    }

    @Test
    void twelveDigitsReadBackAtEverySize() {
        var random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(50) - 25);
            assertThat(Double.parseDouble(NumberText.significant(value, 12))).isCloseTo(value, withinPercentage(6e-10));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "999.995001|2|1,000.00",
                "-123456.7|0|-123,457",
                "-0.004|2|0.00",
                "1404271686447.14|0|1,404,271,686,447"
            })
    void groupsThousands(double value, int decimals, String text) {
        assertThat(NumberText.grouped(value, decimals)).isEqualTo(text);
    }

    @Test
    void aChangeTooSmallToShowHasNoSign() {
        assertThat(NumberText.signed(0.04, 1)).isEqualTo("0.0");
        assertThat(NumberText.signed(0.06, 1)).isEqualTo("+0.1");
    }
}
