package org.tieline.text;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.text.KeyUses.Use;

/** The bundles agree with each other and with the code. */
class BundlesTest {
    private static final Path FOLDER = Path.of("src/main/resources/org/tieline/text");

    private static Set<String> bundles;
    private static Map<String, Set<String>> english;
    private static Map<String, Set<String>> called;
    private static List<Use> uses;

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            bundles = files.map(file -> file.getFileName().toString().replaceFirst("[_.].*", ""))
                    .collect(toSet());
        }
        english = placeholders(Language.EN);
        uses = KeyUses.inProduct(bundles);
        called = new TreeMap<>();
        english.forEach((key, names) -> called.computeIfAbsent(withoutRemedy(key), unused -> new HashSet<>())
                .addAll(names));
    }

    /** A problem's remedy is found by the key of its cause, and takes the same arguments. */
    private static String withoutRemedy(String key) {
        String cause = key.endsWith(Problem.REMEDY) ? key.substring(0, key.lastIndexOf('.')) : key;
        return english.containsKey(cause) ? cause : key;
    }

    @ParameterizedTest
    @EnumSource(names = "EN", mode = EnumSource.Mode.EXCLUDE)
    void everySentenceIsTranslatedWithTheSamePlaceholders(Language language) throws IOException {
        Map<String, Set<String>> translated = placeholders(language);
        assertThat(Stream.concat(english.keySet().stream(), translated.keySet().stream())
                        .distinct()
                        .filter(key ->
                                !english.containsKey(key) || !english.get(key).equals(translated.get(key)))
                        .map(key -> key + ": " + english.get(key) + " in English, but " + translated.get(key)))
                .isEmpty();
    }

    @Test
    void everyKeyInTheCodeHasASentence() {
        assertThat(uses.stream().filter(use -> english.keySet().stream().noneMatch(use::covers)))
                .isEmpty();
    }

    @Test
    void everySentenceIsUsed() {
        assertThat(called.keySet().stream().filter(key -> uses.stream().noneMatch(use -> use.covers(key))))
                .isEmpty();
    }

    @Test
    void everyCallNamesItsSentencesPlaceholders() {
        assertThat(uses.stream()
                        .filter(use -> use.names().isPresent() && called.containsKey(use.key()))
                        .filter(use -> !use.names().get().equals(called.get(use.key())))
                        .map(use -> use + " but the sentence has " + called.get(use.key())))
                .isEmpty();
    }

    @Test
    void callsAreFoundWithTheirNames() {
        String code = "f(Text.of(\"new.key\", \"a\", g(1, \")\"), \"b\", ','), \"old.csv\", x ? \"old.one\" : y)";
        assertThat(KeyUses.in("A.java", code, Set.of("old")))
                .containsExactly(
                        new Use("A.java", "new.key", Optional.of(Set.of("a", "b"))),
                        new Use("A.java", "old.one", Optional.empty()));
    }

    /** The placeholders of each sentence. It fails on one that is empty, malformed, repeated or in another's file. */
    private static Map<String, Set<String>> placeholders(Language language) throws IOException {
        var placeholders = new TreeMap<String, Set<String>>();
        var faults = new ArrayList<String>();
        for (String bundle : bundles) {
            try (Reader in = Files.newBufferedReader(FOLDER.resolve(Bundles.fileName(bundle, language)))) {
                new Properties() {
                    @Override
                    public synchronized Object put(Object name, Object pattern) {
                        String key = name.toString();
                        try {
                            var template = new Template(pattern.toString(), language);
                            if (placeholders.put(key, template.placeholders()) != null
                                    || !key.startsWith(bundle + ".")
                                    || pattern.toString().isBlank()) {
                                faults.add(key + " is repeated, empty or in the wrong file");
                            }
                        } catch (IllegalArgumentException e) {
                            faults.add(key + ": " + e.getMessage());
                        }
                        return pattern;
                    }
                }.load(in);
            }
        }
        assertThat(faults).as(language.tag()).isEmpty();
        return placeholders;
    }
}
