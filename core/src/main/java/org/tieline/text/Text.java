package org.tieline.text;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.ibm.icu.text.ListFormatter;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a user, whose language is chosen only when it is shown. One run needs several: its warnings are
 * English in summary.json, and translated on the terminal and in the reports.
 *
 * <p>It is immutable. It prints, compares and goes into JSON as its English.
 */
public final class Text implements Serializable {
    private static final long serialVersionUID = 1L;

    public static final Text EMPTY = literal("");

    private final transient Function<Language, String> wording;
    private transient @Nullable String english;

    private Text(Function<Language, String> wording) {
        this.wording = wording;
    }

    /**
     * A sentence of a bundle.
     *
     * @param key starts with the bundle's name and a dot
     * @param namesAndValues each placeholder's name, then its value: a text, a number, or what stands as it prints
     */
    public static Text of(String key, Object... namesAndValues) {
        if (namesAndValues.length % 2 != 0) {
            throw new IllegalArgumentException(key + " has a name without a value");
        }
        var values = new HashMap<String, Object>();
        for (int at = 0; at < namesAndValues.length; at += 2) {
            Object value = namesAndValues[at + 1];
            values.put((String) namesAndValues[at], value instanceof Number ? value : from(value));
        }
        return new Text(language -> Bundles.template(key, language).fill(values));
    }

    /** A sentence that has no placeholders, if its bundle has the key. */
    public static Optional<Text> find(String key) {
        return Bundles.has(key) ? Optional.of(of(key)) : Optional.empty();
    }

    /** Words that are the same in every language, such as a user's own. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Text literal(String words) {
        return new Text(language -> words);
    }

    /** What a function writes for each language. It must give the same whenever it is asked. */
    public static Text by(Function<Language, String> wording) {
        return new Text(wording);
    }

    /** A number that is already rounded and written the English way, such as 1,234.5 or 12.5 %. */
    public static Text number(String english) {
        return new Text(language -> language.number(english));
    }

    /** "a, b and c". */
    public static Text and(Collection<?> items) {
        return list(items, " and ", ListFormatter.Type.AND);
    }

    /** "a, b or c". */
    public static Text or(Collection<?> items) {
        return list(items, " or ", ListFormatter.Type.OR);
    }

    private static Text list(Collection<?> items, String lastInEnglish, ListFormatter.Type type) {
        List<Text> texts = items.stream().map(Text::from).toList();
        return new Text(language -> {
            List<String> words = in(language, texts);
            int last = words.size() - 1;
            // ICU knows that "y" turns to "e" before an i, but its English has a comma before the "and".
            return language == Language.EN && last > 0
                    ? String.join(", ", words.subList(0, last)) + lastInEnglish + words.get(last)
                    : ListFormatter.getInstance(language.locale(), type, ListFormatter.Width.WIDE)
                            .format(words);
        });
    }

    /** Items, or whole sentences, with a mark between them. Those that are empty are left out. */
    public static Text join(String separator, Collection<?> items) {
        List<Text> texts = items.stream().map(Text::from).toList();
        return new Text(language -> texts.stream()
                .map(text -> text.in(language))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(separator)));
    }

    /** Whole sentences, one after the other. */
    public static Text sentences(Text... sentences) {
        return join(" ", List.of(sentences));
    }

    /** Reads back {@link #translations}. A language that is missing gets the English. */
    public static Text translated(Map<String, String> byTag) {
        Map<String, String> kept = Map.copyOf(byTag);
        return new Text(language -> kept.getOrDefault(language.tag(), kept.getOrDefault(Language.EN.tag(), "")));
    }

    private static Text from(@Nullable Object value) {
        if (value instanceof Place place) {
            return place.text();
        }
        if (value instanceof Problem problem) {
            return problem.text();
        }
        return value instanceof Text text ? text : literal(String.valueOf(value));
    }

    /** The texts in English, for the Java API's lists of strings. {@link #behind} gives the texts back. */
    public static List<String> english(Collection<Text> texts) {
        return new EnglishList(List.copyOf(texts));
    }

    /** The texts of a list that {@link #english} made. The strings of any other list stand as they are. */
    public static List<Text> behind(List<String> english) {
        return english instanceof EnglishList list
                ? list.texts()
                : english.stream().map(Text::literal).toList();
    }

    public static List<String> in(Language language, Collection<Text> texts) {
        return texts.stream().map(text -> text.in(language)).toList();
    }

    Function<Language, String> wording() {
        return wording;
    }

    public String in(Language language) {
        return language == Language.EN ? toString() : wording.apply(language);
    }

    /** This text with the same change in every language, such as a capital or a full stop. */
    public Text map(UnaryOperator<String> change) {
        return new Text(language -> change.apply(in(language)));
    }

    /** The words in every language, by its tag: the form in which a text is stored or sent. */
    public Map<String, String> translations() {
        var byTag = new LinkedHashMap<String, String>();
        for (Language language : Language.values()) {
            byTag.put(language.tag(), in(language));
        }
        return byTag;
    }

    @JsonValue
    @Override
    public String toString() {
        String words = english;
        if (words == null) {
            words = wording.apply(Language.EN);
            english = words;
        }
        return words;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text text && toString().equals(text.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Exceptions hold texts, and must stay serializable. */
    private Object writeReplace() {
        return new Serialized(translations());
    }

    private record Serialized(Map<String, String> byTag) implements Serializable {
        private Object readResolve() {
            return translated(byTag);
        }
    }
}
