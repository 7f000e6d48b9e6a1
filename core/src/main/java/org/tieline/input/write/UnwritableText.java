package org.tieline.input.write;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Finds the characters that a workbook cannot hold, since XML does not allow them. */
final class UnwritableText {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");
    private static final int MOST_LISTED = 20;

    private UnwritableText() {}

    static List<Text> warnings(List<CleanTables.Clean> tables) {
        return tables.stream()
                .flatMap(table -> table.sheet().lines().stream()
                        .flatMap(line -> line.cells().stream())
                        .flatMap(cell -> FORBIDDEN
                                .matcher(cell)
                                .results()
                                .limit(1)
                                .map(found -> Problem.of(
                                                "writing.controlCharacter",
                                                "code",
                                                String.format(Locale.ROOT, "U+%04X", (int)
                                                        found.group().charAt(0)),
                                                "text",
                                                Spelling.quote(
                                                        FORBIDDEN.matcher(cell).replaceAll("")))
                                        .at(table.sheet().place())
                                        .text())))
                .distinct()
                .limit(MOST_LISTED)
                .toList();
    }
}
