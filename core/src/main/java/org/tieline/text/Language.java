package org.tieline.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A language that tieline writes. */
public enum Language {
    EN("en", Locale.ENGLISH),
    ES("es", Locale.forLanguageTag("es")),
    PT("pt", Locale.forLanguageTag("pt-BR"));

    private final String tag;
    private final Locale locale;

    Language(String tag, Locale locale) {
        this.tag = tag;
        this.locale = locale;
    }

    /** The language of a tag or of a locale's name, such as {@code es}, {@code pt-BR} or {@code es_CO.UTF-8}. */
    public static Optional<Language> parse(String name) {
        String tag = name.strip().toLowerCase(Locale.ROOT).replaceFirst("[-_.].+", "");
        return Stream.of(values()).filter(language -> language.tag.equals(tag)).findFirst();
    }

    public static List<String> tags() {
        return Stream.of(values()).map(Language::tag).toList();
    }
    /** The language of a stored tag. Things of the first release have none, and are English. */
    public static Language ofStored(@Nullable String tag) {
        return tag == null ? EN : parse(tag).orElse(EN);
    }
    /** As in {@code --lang} and {@code <html lang>}. */
    public String tag() {
        return tag;
    }

    public Locale locale() {
        return locale;
    }

    /** A bundle's sentences by key, as they are written, for a script that fills in their placeholders itself. */
    public Map<String, String> sentences(String bundle) {
        return Bundles.patterns(bundle, this);
    }

    /** Rewrites a number that has English marks, such as 1,234.5, with this language's. Its digits stay. */
    public String number(String english) {
        if (this == EN) {
            return english;
        }
        var swapped = new StringBuilder(english.length());
        english.chars().forEach(c -> swapped.append(c == ',' ? '.' : c == '.' ? ',' : (char) c));
        return swapped.toString();
    }
}
