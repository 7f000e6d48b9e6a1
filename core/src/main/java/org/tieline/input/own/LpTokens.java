package org.tieline.input.own;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.api.InputException;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** The words and signs of a file in CPLEX LP format, one after another, without its comments. */
final class LpTokens {
    /** In the order of the groups of {@link #TOKEN}. */
    enum Kind {
        COMMENT,
        NUMBER,
        SIGN,
        COMPARISON,
        COLON,
        NAME,
        OTHER,
        END_OF_FILE
    }

    private static final Pattern TOKEN = Pattern.compile("(\\\\.*+)"
            + "|((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)"
            + "|([+-])"
            + "|([<>]=?|=[<>]?)"
            + "|(:)"
            + "|((?i:subject\\s++to\\b|such\\s++that\\b|semi-continuous)|[^\\s\\\\:+<>=*^,;.-][^\\s\\\\:+<>=*^-]*+)"
            + "|(\\S++)");

    private static final List<Kind> KINDS = List.of(Kind.values());

    private record Token(Kind kind, String text, int start, boolean startsLine) {}

    private final Place place;
    private final String text;
    private final Matcher matcher;
    private final List<Token> ahead = new ArrayList<>();
    private final Map<String, Pattern> keywords = new HashMap<>();
    private int end;

    LpTokens(Place place, String text) {
        this.place = place;
        this.text = text;
        matcher = TOKEN.matcher(text);
    }

    private Token peek(int k) {
        while (ahead.size() <= k) {
            ahead.add(scan());
        }
        return ahead.get(k);
    }

    private Token scan() {
        while (end < text.length() && matcher.find()) {
            int group = 1;
            while (matcher.start(group) < 0) {
                group++;
            }
            boolean startsLine = text.substring(end, matcher.start()).chars().anyMatch(c -> c == '\n' || c == '\r');
            end = matcher.end();
            if (KINDS.get(group - 1) != Kind.COMMENT) {
                return new Token(KINDS.get(group - 1), matcher.group(), matcher.start(), startsLine);
            }
        }
        end = text.length();
        return new Token(Kind.END_OF_FILE, "", end, true);
    }

    String text() {
        return peek(0).text();
    }

    boolean startsLine() {
        return peek(0).startsLine();
    }

    boolean is(Kind kind) {
        return peek(0).kind() == kind;
    }

    boolean isNext(Kind kind) {
        return peek(1).kind() == kind;
    }

    /** Whether the token is one of some keywords, given as a regular expression, in any case. */
    boolean isWord(String words) {
        return matches(0, words);
    }

    boolean isNextWord(String words) {
        return matches(1, words);
    }

    private boolean matches(int k, String words) {
        return keywords.computeIfAbsent(words, regex -> Pattern.compile(regex, Pattern.CASE_INSENSITIVE))
                .matcher(peek(k).text())
                .matches();
    }

    /** Whether a number and a comparison come next, as in {@code -5 <= x}. */
    boolean startsWithLimit() {
        int k = is(Kind.SIGN) ? 1 : 0;
        return (peek(k).kind() == Kind.NUMBER || matches(k, "inf|infinity"))
                && peek(k + 1).kind() == Kind.COMPARISON;
    }

    /** Passes the token if it is one of these keywords. */
    boolean skip(String words) {
        boolean found = isWord(words);
        if (found) {
            take();
        }
        return found;
    }

    String take() {
        String taken = text();
        ahead.remove(0);
        return taken;
    }

    String take(Kind kind, Text inWords) {
        if (!is(kind)) {
            throw expected(inWords);
        }
        return take();
    }

    InputException expected(Text what) {
        return unexpected(Problem.of("ownModel.expected", "found", Spelling.quote(text()), "what", what));
    }

    /** The error for a token that does not belong here, unless the file has ended early. */
    InputException unexpected(Problem problem) {
        return is(Kind.END_OF_FILE) ? new InputException(place, Problem.of("ownModel.noEnd")) : fault(problem);
    }

    InputException fault(Problem problem) {
        return new InputException(
                place.atLine((text.substring(0, peek(0).start()) + ".").lines().count()), problem);
    }
}
