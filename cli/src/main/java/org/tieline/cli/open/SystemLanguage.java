package org.tieline.cli.open;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tieline.text.Language;

/** The language that the user's system speaks. */
public final class SystemLanguage {
    private static final List<String> VARIABLES = List.of("LC_ALL", "LC_MESSAGES", "LANG");

    private SystemLanguage() {}

    /**
     * Takes the first variable that names a language, and else Java's own locale. Java alone would miss a locale that is
     * not installed, and one that the start script has replaced by C.UTF-8.
     */
    public static Language of(Map<String, String> environment, Locale java) {
        String name = VARIABLES.stream()
                .map(variable -> environment.getOrDefault(variable, ""))
                .filter(locale -> !locale.matches("|POSIX|C(\\..*)?"))
                .findFirst()
                .orElse(java.getLanguage());
        return Language.parse(name).orElse(Language.EN);
    }
}
