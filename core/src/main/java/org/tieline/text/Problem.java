package org.tieline.text;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a study or worth a look, where it is, and what to do about it. It travels as its {@link #text},
 * from which {@link #behind} gives the parts back.
 *
 * @param cause has no full stop at its end
 * @param remedy has none either. One that starts in lower case, such as "did you mean Coal?", follows a colon
 */
public record Problem(
        Severity severity,
        Place place,
        Text cause,
        @Nullable Text remedy) {
    /** Added to the key of a cause, it gives that of its remedy. */
    static final String REMEDY = ".remedy";

    /** An error stops the reading. A note tells of a conversion or a guess, which is no mistake. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    public Problem(Text cause) {
        this(Severity.ERROR, Place.NONE, cause, null);
    }

    /** The cause under a key, as for {@link Text#of}, with the remedy that the bundle has for it, if any. */
    public static Problem of(String key, Object... namesAndValues) {
        var problem = new Problem(Text.of(key, namesAndValues));
        return Bundles.has(key + REMEDY) ? problem.advising(Text.of(key + REMEDY, namesAndValues)) : problem;
    }

    /** The problem that a text tells of. Any other text is all cause. */
    public static Problem behind(Text text, Severity severity) {
        return (text.wording() instanceof Wording told
                        ? told.problem()
                        : new Problem(text.map(words -> words.replaceFirst("\\.$", ""))))
                .as(severity);
    }

    public Problem at(Place where) {
        return new Problem(severity, where, cause, remedy);
    }

    public Problem as(Severity other) {
        return new Problem(other, place, cause, remedy);
    }

    /** With another cause, which may quote this one, and the same remedy. */
    public Problem because(Text other) {
        return new Problem(severity, place, other, remedy);
    }

    /** With a sentence added to its remedy. */
    public Problem advising(Text advice) {
        Text earlier = remedy;
        return new Problem(severity, place, cause, earlier == null ? advice : followed(earlier, advice));
    }

    /** "place: cause. Remedy." */
    public Text text() {
        return Text.by(new Wording(this));
    }

    private static Text followed(Text first, Text next) {
        return Text.by(language -> {
            String words = next.in(language);
            boolean runsOn = Character.isLowerCase(words.charAt(words.startsWith("¿") ? 1 : 0));
            return (runsOn ? first.in(language) + ":" : closed(first.in(language))) + " " + words;
        });
    }

    private static String closed(String sentence) {
        return sentence.endsWith("?") ? sentence : sentence + ".";
    }

    @Override
    public String toString() {
        return text().toString();
    }

    private record Wording(Problem problem) implements Function<Language, String> {
        @Override
        public String apply(Language language) {
            Text remedy = problem.remedy();
            Text told = remedy == null ? problem.cause() : followed(problem.cause(), remedy);
            return closed(Text.join(": ", List.of(problem.place().text(), told)).in(language));
        }
    }
}
