package org.tieline.program;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Compares the output that a page shows with what a command printed. Each line shown must be printed, in the same order,
 * with the same words and nearly the same numbers. Other lines may come between them, and {@code ...} stands for the rest
 * of a line.
 */
final class ShownOutput {
    private static final String REST = "...";

    /** A number may miss by this share, and by one in the last digit shown: runs stop anywhere within their tolerances. */
    private static final double CLOSE = 0.01;

    /**
     * A number, a word such as Q3, or one other character. Commas group thousands only after a space, so those of a CSV
     * row part its numbers.
     */
    private static final Pattern TOKEN = Pattern.compile(
            "((?<=[ (])[+-]?\\d{1,3}(?:,\\d{3})+(?:\\.\\d+)?|[+-]?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?)|\\w+|\\S");

    private ShownOutput() {}

    /** The first line that is shown but was not printed. */
    static Optional<String> firstMissing(String shown, String printed) {
        Iterator<String> lines = printed.lines().iterator();
        for (String line : shown.lines().toList()) {
            boolean found = line.isBlank() || line.equals(REST);
            while (!found && lines.hasNext()) {
                found = agree(line, lines.next());
            }
            if (!found) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    private static boolean agree(String shown, String printed) {
        boolean cut = shown.endsWith(REST);
        List<MatchResult> expected = tokens(cut ? shown.substring(0, shown.length() - REST.length()) : shown);
        List<MatchResult> actual = tokens(printed);
        return (cut ? actual.size() >= expected.size() : actual.size() == expected.size())
                && IntStream.range(0, expected.size()).allMatch(i -> agree(expected.get(i), actual.get(i)));
    }

    private static boolean agree(MatchResult shown, MatchResult printed) {
        if (shown.group(1) == null || printed.group(1) == null) {
            return shown.group().equals(printed.group());
        }
        BigDecimal expected = number(shown);
        return expected.subtract(number(printed)).abs().doubleValue()
                <= CLOSE * expected.abs().doubleValue() + expected.ulp().doubleValue();
    }

    private static List<MatchResult> tokens(String line) {
        return TOKEN.matcher(line).results().toList();
    }

    private static BigDecimal number(MatchResult token) {
        return new BigDecimal(token.group().replace(",", ""));
    }
}
