package org.tieline.input.schema;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.tieline.text.Text;

/** Text as people type it: what counts as the same, and what as nearly the same. */
public final class Spelling {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final int LONGEST_QUOTED = 60;

    private Spelling() {}

    /** The remedy for a name that is nearly a known one. */
    public static Text didYouMean(String name) {
        return Text.of("cells.didYouMean", "name", name);
    }

    /** The first few of some names, and how many are left out. */
    public static Text some(List<String> names, int most, UnaryOperator<String> shown) {
        Text first = Text.join(", ", names.stream().limit(most).map(shown).toList());
        return names.size() > most ? Text.of("cells.andMore", "names", first, "count", names.size() - most) : first;
    }

    /** The text in Unicode's composed form, without the spaces and invisible marks around it. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        for (int i = start; i < end; i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC);
            }
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** A label in a normal form, which is the same whatever its case, spacing or Unicode form. */
    public static String loose(String text) {
        if (isOneAsciiWord(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String visible = INVISIBLE.matcher(trim(text)).replaceAll("");
        return SPACES.matcher(visible).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** The same as {@link #loose}, and also without accents, and with ³ as 3. */
    public static String bare(String text) {
        if (isOneAsciiWord(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return ACCENTS.matcher(Normalizer.normalize(loose(text), Normalizer.Form.NFKD))
                .replaceAll("");
    }

    /** Whether the text is one ASCII word. That is the usual case, and needs no regular expression. */
    private static boolean isOneAsciiWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** The known name that the text is most likely a misspelling of; none where two are as near. */
    public static Optional<String> nearest(String text, Collection<String> known) {
        String typed = bare(shorten(text));
        int best = Math.max(1, typed.length() / 3) + 1;
        String found = null;
        for (String name : known) {
            int distance = distance(typed, bare(shorten(name)));
            if (distance < best && distance < Math.max(typed.length(), 1)) {
                best = distance;
                found = name;
            } else if (distance == best) {
                found = null;
            }
        }
        return Optional.ofNullable(found);
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour. */
    static int distance(String a, String b) {
        int[][] steps = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    steps[i][j] = i + j;
                    continue;
                }
                int changed = steps[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                steps[i][j] = Math.min(changed, Math.min(steps[i - 1][j], steps[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
                }
            }
        }
        return steps[a.length()][b.length()];
    }

    /** Users' text as a message quotes it: shortened, and in quotation marks. */
    public static String quote(String text) {
        return "\"" + shorten(text) + "\"";
    }

    public static String shorten(String text) {
        if (text.length() <= LONGEST_QUOTED) {
            return text;
        }
        return text.substring(0, LONGEST_QUOTED - (Character.isLowSurrogate(text.charAt(LONGEST_QUOTED)) ? 1 : 0))
                + "…";
    }
}
