package org.tieline.input.own;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tieline.api.InputException;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Checks each line of an MPS file, free or fixed, and writes it in free format with masked names. See {@link ModelText}. */
final class MpsScreen {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NUMBER =
            Pattern.compile("(?i)[+-]?((\\d++\\.?\\d*+|\\.\\d++)([ed][+-]?\\d++)?|inf|infinity)");

    private static final Set<String> SECTIONS = Set.of("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
    private static final Set<String> SECTIONS_WITH_A_WORD = Set.of("NAME", "OBJSENSE", "OBJNAME");
    private static final Set<String> NOT_LINEAR =
            Set.of("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION", "SOS", "SETS", "INDICATORS", "GENCONS");
    private static final Set<String> BOUNDS_WITH_A_VALUE = Set.of("UP", "LO", "FX", "LI", "UI", "SC");
    private static final Set<String> BOUNDS_WITHOUT = Set.of("FR", "MI", "PL", "BV");

    /** Where the fields of the fixed format start, and last where the line ends. */
    private static final int[] FIELD_STARTS = {0, 4, 14, 24, 39, 49, 72};

    private final Place place;
    private final boolean fixed;
    private final StringBuilder out = new StringBuilder();
    private final Set<String> rows = new HashSet<>();
    private final Set<String> variables = new HashSet<>();

    /** The rows of type N after the first, which mean nothing. Their right sides must not pass for the constant. */
    private final Set<String> idleRows = new HashSet<>();

    private String section = "";
    private String objective = "";
    private boolean hasObjective;
    private boolean maximised;
    private int line;

    private MpsScreen(Place place, boolean fixed) {
        this.place = place;
        this.fixed = fixed;
    }

    /** Only names with spaces need the fixed format. If neither fits, the one that came further is taken to be meant. */
    static String screen(Place place, String text) {
        var free = new MpsScreen(place, false);
        var fixed = new MpsScreen(place, true);
        try {
            return free.read(text);
        } catch (InputException asFree) {
            try {
                return fixed.read(text);
            } catch (InputException asFixed) {
                throw fixed.line > free.line ? asFixed : asFree;
            }
        }
    }

    private String read(String text) {
        for (String next : (Iterable<String>) text.lines()::iterator) {
            line++;
            // PuLP gives the sense only in this comment.
            maximised |= next.startsWith("*SENSE:Maximize");
            if (!next.isBlank() && !next.startsWith("*") && !startsSection(next)) {
                check(fields(next));
            }
            if (section.equals("ENDATA")) {
                return "NAME\nOBJSENSE\n " + (maximised ? "MAX" : "MIN") + "\n" + out;
            }
        }
        throw new InputException(place, Problem.of("ownModel.noEndata"));
    }

    private boolean startsSection(String text) {
        List<String> words = List.of(SPACES.split(text.strip(), -1));
        String first = words.get(0).toUpperCase(Locale.ROOT);
        boolean atMargin = !Character.isWhitespace(text.charAt(0));
        if (NOT_LINEAR.contains(first) && atMargin && words.size() <= 2) {
            throw fault(Problem.of("ownModel.nonlinearSection", "section", first));
        }
        if (SECTIONS.contains(first) && words.size() == 1) {
            section = first;
            out.append(first).append('\n');
            return true;
        }
        if (SECTIONS_WITH_A_WORD.contains(first) && (section.isEmpty() || (atMargin && words.size() <= 2))) {
            section = first;
            if (words.size() > 1 && !first.equals("NAME")) {
                check(words.subList(1, words.size()));
            }
            return true;
        }
        return false;
    }

    /** The fields that are not blank, up to any comment. */
    private List<String> fields(String text) {
        List<String> fields = fixed
                ? IntStream.range(1, FIELD_STARTS.length)
                        .filter(k -> FIELD_STARTS[k - 1] < text.length())
                        .mapToObj(k -> text.substring(FIELD_STARTS[k - 1], Math.min(FIELD_STARTS[k], text.length()))
                                .strip())
                        .filter(field -> !field.isEmpty())
                        .toList()
                : List.of(SPACES.split(text.strip(), -1));
        int comment = fields.indexOf("$");
        return comment < 0 ? fields : fields.subList(0, comment);
    }

    private void check(List<String> fields) {
        if (fields.isEmpty()) {
            return;
        }
        String first = fields.get(0).toUpperCase(Locale.ROOT);
        switch (section) {
            case "OBJSENSE" -> {
                require(first.matches("M(IN|AX)(IMI[SZ]E)?"), "ownModel.expectedMinOrMax");
                maximised = first.startsWith("MAX");
            }
            case "OBJNAME" -> objective = fields.get(0);
            case "ROWS" -> row(first, fields);
            case "COLUMNS" -> {
                if (fields.size() == 3 && fields.get(1).equals("'MARKER'")) {
                    require(fields.get(2).matches("'INT(ORG|END)'"), "ownModel.expectedMarker");
                    write(List.of("M", fields.get(1), fields.get(2)));
                } else {
                    require(fields.size() == 3 || fields.size() == 5, "ownModel.expectedColumn");
                    variables.add(fields.get(0));
                    pairs(ModelText.mask(fields.get(0)), fields.subList(1, fields.size()));
                }
            }
            case "RHS", "RANGES" -> {
                require(fields.size() >= 2 && fields.size() <= 5, "ownModel.expectedRows");
                pairs("set", fields.subList(fields.size() % 2, fields.size()));
            }
            case "BOUNDS" -> bound(first, fields);
            default -> throw fault(Problem.of("ownModel.noRowsSection"));
        }
    }

    private void row(String type, List<String> fields) {
        require(fields.size() == 2 && type.matches("[NELG]"), "ownModel.expectedRow");
        String name = fields.get(1);
        if (!rows.add(name)) {
            throw fault(Problem.of("ownModel.rowTwice", "name", Spelling.quote(name)));
        }
        if (type.equals("N") && !hasObjective && !objective.isEmpty() && !objective.equals(name)) {
            throw fault(Problem.of("ownModel.otherObjective"));
        }
        if (type.equals("N") && hasObjective) {
            idleRows.add(name);
        }
        hasObjective |= type.equals("N");
        write(List.of(type, ModelText.mask(name)));
    }

    private void pairs(String owner, List<String> fields) {
        for (int k = 0; k < fields.size(); k += 2) {
            if (!rows.contains(fields.get(k))) {
                throw fault(Problem.of("ownModel.notARow", "name", Spelling.quote(fields.get(k))));
            }
            String value = number(fields.get(k + 1));
            if (section.equals("COLUMNS") || !idleRows.contains(fields.get(k))) {
                write(List.of(owner, ModelText.mask(fields.get(k)), value));
            }
        }
    }

    /** The name of the set of bounds may be left out, and a bound that takes no value may still have one. */
    private void bound(String type, List<String> fields) {
        boolean valued = BOUNDS_WITH_A_VALUE.contains(type);
        require(
                (valued || BOUNDS_WITHOUT.contains(type)) && fields.size() >= (valued ? 3 : 2) && fields.size() <= 4,
                "ownModel.expectedBound");
        int variable = valued ? fields.size() - 2 : Math.min(2, fields.size() - 1);
        if (!variables.contains(fields.get(variable))) {
            throw fault(Problem.of("ownModel.notAColumn", "name", Spelling.quote(fields.get(variable))));
        }
        var written = new ArrayList<>(List.of(type, "set", ModelText.mask(fields.get(variable))));
        if (valued) {
            written.add(number(fields.get(variable + 1)));
        }
        write(written);
    }

    private String number(String text) {
        if (!NUMBER.matcher(text).matches()) {
            Problem problem = Problem.of("cells.notANumber", "value", Spelling.quote(text));
            throw fault(text.contains(",") ? problem.advising(Text.of("ownModel.decimalPoint")) : problem);
        }
        return text;
    }

    private void write(List<String> fields) {
        out.append(' ').append(String.join(" ", fields)).append('\n');
    }

    private void require(boolean holds, String expectedKey) {
        if (!holds) {
            throw fault(Problem.of("ownModel.expectedInSection", "section", section, "what", Text.of(expectedKey)));
        }
    }

    private InputException fault(Problem problem) {
        return new InputException(place.atLine(line), problem);
    }
}
