package org.tieline.cli.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.text.Language;

class SystemLanguageTest {
    @ParameterizedTest
    @CsvSource({
        "'', '', pt, PT",
        "'', es_CO.UTF-8, en, ES",
        "C.UTF-8, pt_BR, en, PT",
        "en_US.UTF-8, es_CO.UTF-8, es, EN",
        "'', C, fr, EN"
    })
    void theFirstVariableThatNamesALanguageDecidesAndElseJava(String all, String lang, String java, Language wanted) {
        assertThat(SystemLanguage.of(Map.of("LC_ALL", all, "LANG", lang), Locale.forLanguageTag(java)))
                .isEqualTo(wanted);
    }
}
