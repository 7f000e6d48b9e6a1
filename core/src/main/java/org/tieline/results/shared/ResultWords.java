package org.tieline.results.shared;

import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.output.xlsx.XlsxBook;
import org.tieline.output.xlsx.XlsxTable;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * What a reader is shown for the names and the words of the CSV files and summary.json, which never change. One that
 * has no translation stands as it is.
 */
public final class ResultWords {
    private static final Pattern NUMBERED = Pattern.compile("(.+)( \\d+)");

    /** A column of a fan: the mean or a percentile of a figure. */
    private static final Pattern OF_FAN = Pattern.compile("(?:mean|p(\\d+))_(.+)");

    private ResultWords() {}

    /** The sheet of a table, such as {@code prices}. */
    static Text sheet(String table) {
        return Text.find("sheets.sheet." + table).orElse(Text.literal(table));
    }

    /** A column, or a field of the summary. */
    static Text field(String name) {
        return Text.find("sheets.field." + name).orElseGet(() -> ofFan(name));
    }

    private static Text ofFan(String name) {
        Matcher column = OF_FAN.matcher(name);
        if (!column.matches()) {
            return Text.literal(name);
        }
        Text figure = field(column.group(2));
        return column.group(1) == null
                ? Text.of("sheets.mean", "figure", figure)
                : Text.of("sheets.percentile", "percent", column.group(1), "figure", figure);
    }

    /** One of tieline's own words, such as {@code thermal} or {@code converged}. It may have a number: {@code tier 2}. */
    public static Text word(String word) {
        Matcher numbered = NUMBERED.matcher(word);
        if (numbered.matches()) {
            String number = numbered.group(2);
            return word(numbered.group(1)).map(name -> name + number);
        }
        return Text.find("sheets.word." + word).orElse(Text.literal(word));
    }

    /** Begins a table of a workbook, given its name and headings as the files have them. */
    static XlsxTable table(XlsxBook book, Language language, String name, Collection<String> headings) {
        return book.table(
                sheet(name).in(language),
                headings.stream().map(heading -> field(heading).in(language)).toList());
    }
}
