package org.tieline.input.write;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tieline.input.schema.Spelling;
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
                                .map(found -> String.format(
                                        Locale.ROOT,
                                        "%s: the control character U+%04X in %s was dropped, since a workbook cannot hold it.",
                                        table.sheet().place(),
                                        (int) found.group().charAt(0),
                                        Spelling.quote(FORBIDDEN.matcher(cell).replaceAll(""))))))
                .map(Text::literal)
                .distinct()
                .limit(MOST_LISTED)
                .toList();
    }
}
