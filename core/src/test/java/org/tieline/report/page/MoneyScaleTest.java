package org.tieline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.text.Language;

class MoneyScaleTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12.345|12.35 USD",
                "645000|645,000 USD",
                "7316630|7.32 million USD",
                "-25270567|-25.3 million USD",
                "999600000|1.00 billion USD",
                "296838790265|297 billion USD",
                "4.2e15|4,200 trillion USD"
            })
    void anAmountInASentenceIsShort(double amount, String words) {
        assertThat(MoneyScale.words(amount, "USD")).hasToString(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1234.5  | 1.234,50 USD            | 1.234,50 USD
            1e6     | 1,00 millón de USD      | 1,00 milhão de USD
            -1.5e6  | -1,50 millones de USD   | -1,50 milhão de USD
            1.999e6 | 2,00 millones de USD    | 2,00 milhões de USD
            1.2e9   | 1,20 mil millones de USD | 1,20 bilhão de USD
            297e9   | 297 mil millones de USD | 297 bilhões de USD
            4.2e15  | 4.200 billones de USD   | 4.200 trilhões de USD
            """)
    void eachLanguageHasItsOwnWordsForLargeAmounts(double amount, String spanish, String portuguese) {
        assertThat(MoneyScale.words(amount, "USD").in(Language.ES)).isEqualTo(spanish);
        assertThat(MoneyScale.words(amount, "USD").in(Language.PT)).isEqualTo(portuguese);
    }

    @Test
    void aTableTakesTheUnitOfItsLargestAmount() {
        MoneyScale money = MoneyScale.of("BRL", DoubleStream.of(5, -2.5e11));
        assertThat(money.unit()).hasToString("billion BRL");
        assertThat(money.unit().in(Language.PT)).isEqualTo("bilhões de BRL");
        assertThat(money.cell(92_304_981.0)).hasToString("0.09");
    }
}
