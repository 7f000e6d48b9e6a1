package org.tieline.input.own;

import java.util.HashSet;
import java.util.Set;
import org.tieline.input.own.LpTokens.Kind;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Checks the grammar of a file in CPLEX LP format, and writes it with masked names. See {@link ModelText}. */
final class LpScreen {
    private static final String MINIMISE = "min|minimi[sz]e|minimum";
    private static final String MAXIMISE = "max|maximi[sz]e|maximum";
    private static final String CONSTRAINTS = "subject\\s+to|such\\s+that|st\\.?|s\\.t\\.";
    private static final String BOUNDS = "bounds?";
    private static final String DISCRETE = "gen|generals?|integers?|bin|binary|binaries|semis?|semi-continuous|sos";
    private static final String INFINITY = "inf|infinity";

    private final LpTokens tokens;
    private final StringBuilder out = new StringBuilder();

    private LpScreen(LpTokens tokens) {
        this.tokens = tokens;
    }

    static String screen(Place place, String text) {
        var screen = new LpScreen(new LpTokens(place, text));
        screen.objective();
        screen.sections();
        return screen.out.toString();
    }

    private void objective() {
        boolean maximised = tokens.skip(MAXIMISE);
        if (!maximised && !tokens.skip(MINIMISE)) {
            throw tokens.expected(Text.of("ownModel.expectedSense"));
        }
        out.append(maximised ? "Maximize\n" : "Minimize\n").append(label());
        out.append(atSection() ? "" : sum(true)).append('\n');
    }

    private void sections() {
        out.append("Subject To\n");
        if (tokens.skip(CONSTRAINTS)) {
            while (!atSection()) {
                constraint();
            }
        }
        out.append("Bounds\n");
        var discrete = new StringBuilder();
        while (!tokens.skip("end")) {
            if (tokens.skip(BOUNDS)) {
                while (!atSection()) {
                    bound();
                }
            } else if (tokens.skip(DISCRETE)) {
                while (!atSection()) {
                    discrete.append(variable()).append('\n');
                }
            } else {
                throw tokens.expected(Text.of("ownModel.expectedSection"));
            }
        }
        if (!tokens.is(Kind.END_OF_FILE)) {
            throw tokens.expected(Text.of("ownModel.expectedNothing"));
        }
        out.append(discrete.isEmpty() ? "" : "General\n" + discrete).append("End\n");
    }

    /** A keyword that is followed by what follows a name is the name of a variable or a row. */
    private boolean atSection() {
        return tokens.is(Kind.END_OF_FILE)
                || (tokens.isWord(CONSTRAINTS + "|" + BOUNDS + "|" + DISCRETE + "|end")
                        && !tokens.isNext(Kind.COLON)
                        && !tokens.isNext(Kind.COMPARISON)
                        && !tokens.isNextWord("free"));
    }

    /** HiGHS reads no range, so each of its sides becomes a constraint. */
    private void constraint() {
        String label = label();
        String left = tokens.startsWithLimit() ? limit() : "";
        String turned = left.isEmpty() ? "" : turn(comparison());
        String sum = sum(false);
        if (!left.isEmpty()) {
            out.append(label + sum + turned + left + "\n");
        }
        if (left.isEmpty() || tokens.is(Kind.COMPARISON)) {
            out.append(label + sum + comparison() + limit() + "\n");
        }
        requireEndOfLine();
    }

    private void bound() {
        String left = tokens.startsWithLimit() ? limit() : "";
        String turned = left.isEmpty() ? "" : turn(comparison());
        String variable = variable();
        if (!left.isEmpty()) {
            out.append(variable + turned + left + "\n");
        }
        if (left.isEmpty() || tokens.is(Kind.COMPARISON)) {
            out.append(variable + (tokens.skip("free") ? " free" : comparison() + limit()) + "\n");
        }
    }

    /** What follows the number would be taken for the start of another constraint. */
    private void requireEndOfLine() {
        if (!tokens.startsLine() && !tokens.isNext(Kind.COLON) && !atSection()) {
            throw tokens.fault(Problem.of("ownModel.rightSide"));
        }
    }

    private String label() {
        if (!tokens.isNext(Kind.COLON)) {
            return "";
        }
        String name = tokens.take();
        tokens.take();
        return ModelText.mask(name) + ":";
    }

    /** HiGHS would drop a constraint's constant, and all but one of a variable's terms in the objective. */
    private String sum(boolean isObjective) {
        var sum = new StringBuilder();
        Set<String> seen = new HashSet<>();
        do {
            sum.append(sign());
            boolean hasNumber = tokens.is(Kind.NUMBER);
            sum.append(hasNumber ? tokens.take() : "");
            if (!hasNumber || (tokens.is(Kind.NAME) && !(tokens.startsLine() && atSection()))) {
                if (isObjective && !seen.add(tokens.text())) {
                    throw tokens.fault(Problem.of("ownModel.termTwice", "variable", Spelling.quote(tokens.text())));
                }
                sum.append(variable());
            } else if (!isObjective) {
                throw tokens.unexpected(Problem.of("ownModel.constantOnLeft", "found", Spelling.quote(tokens.text())));
            }
        } while (tokens.is(Kind.SIGN));
        return sum.toString();
    }

    private String sign() {
        boolean negative = false;
        while (tokens.is(Kind.SIGN)) {
            negative ^= tokens.take().equals("-");
        }
        return negative ? " -" : " +";
    }

    private String variable() {
        if (tokens.text().startsWith("[")) {
            throw tokens.fault(Problem.of("ownModel.quadratic"));
        }
        return " " + ModelText.mask(tokens.take(Kind.NAME, Text.of("ownModel.expectedVariable")));
    }

    private String limit() {
        return sign() + (tokens.skip(INFINITY) ? "inf" : tokens.take(Kind.NUMBER, Text.of("ownModel.expectedNumber")));
    }

    private String comparison() {
        String typed = tokens.take(Kind.COMPARISON, Text.of("ownModel.expectedComparison"));
        return typed.contains("<") ? " <=" : typed.contains(">") ? " >=" : " =";
    }

    private static String turn(String comparison) {
        return comparison.contains("<") ? " >=" : comparison.contains(">") ? " <=" : comparison;
    }
}
