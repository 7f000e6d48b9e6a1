package org.tieline.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tieline.text.Language.EN;
import static org.tieline.text.Language.ES;
import static org.tieline.text.Language.PT;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tieline.api.InputException;

class TextTest {
    private static final Text MARCH = Dates.month(Month.MARCH);

    @Test
    void quantitiesAreGroupedAndLabelsAreNot() {
        String pattern = "{row}: {n, plural, one {# x} other {# xs}}, {m, number}, {share}";
        Map<String, Object> values = Map.of("row", 2027, "n", 1234, "m", 1234567L, "share", 0.5);
        assertThat(new Template(pattern, EN).fill(values)).isEqualTo("2027: 1,234 xs, 1,234,567, 0.5");
        assertThat(new Template(pattern, ES).fill(values)).isEqualTo("2027: 1.234 xs, 1.234.567, 0,5");
        assertThat(Text.number("-1,234.50").in(PT)).isEqualTo("-1.234,50");
        assertThat(Dates.day(LocalDate.of(2027, 3, 31)).in(PT)).isEqualTo("31/03/2027");
    }

    @Test
    void usersTextStaysText() {
        assertThat(new Template("the area's ''{name}''", ES).fill(Map.of("name", Text.literal("{0} '1.5' #"))))
                .isEqualTo("the area's '{0} '1.5' #'");
    }

    @Test
    void listsAreJoinedEachLanguagesWay() {
        Text list = Text.and(List.of("Sur", MARCH, "Istmo"));
        assertThat(list.translations().values())
                .containsExactly("Sur, March and Istmo", "Sur, marzo e Istmo", "Sur, março e Istmo");
        assertThat(Text.or(List.of("a", "b")).in(PT)).isEqualTo("a ou b");
        assertThat(Text.or(List.of("a"))).hasToString("a");
    }

    @Test
    void jsonGetsTheEnglish() throws Exception {
        var json = new ObjectMapper();
        assertThat(json.writeValueAsString(List.of(MARCH))).isEqualTo("[\"March\"]");
        assertThat(json.readValue("\"March\"", Text.class)).isEqualTo(MARCH);
    }

    @Test
    void anErrorIsEnglishAndKeepsItsTranslationsWhenSerialized() throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(InputException.of(List.of(MARCH, Text.literal("x"))));
        }
        var error = (InputException) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(error).hasMessage("March\nx");
        assertThat(error.problems()).containsExactly("March", "x");
        assertThat(Text.in(ES, error.texts())).containsExactly("marzo", "x");
    }

    @Test
    void aLocalesNameGivesItsLanguage() {
        assertThat(Language.parse("pt_BR.UTF-8")).contains(PT);
        assertThat(Language.parse("ES")).contains(ES);
        assertThat(Language.parse("estonian")).isEmpty();
    }
}
