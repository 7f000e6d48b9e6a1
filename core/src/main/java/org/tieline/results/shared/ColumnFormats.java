package org.tieline.results.shared;

import java.util.Map;
import java.util.Set;
import org.tieline.output.xlsx.XlsxFormat;
import org.tieline.text.Language;

/** The unit and the number format of a column or a field of the results, which follow from the end of its name. */
final class ColumnFormats {
    private static final Map<String, String> UNITS = Map.of(
            "mw", "MW", "mwh", "MWh", "gwh", "GWh", "hm3", "hm³", "m3s", "m³/s", "t", "t", "hours", "h", "seconds",
            "s");

    private static final Set<String> MONEY =
            Set.of("cost", "price", "value", "payments", "income", "rent", "savings", "bound", "error");

    private static final String PER = "_per_";
    private static final int DECIMALS = 2;

    /** A longer currency would crowd every cell, so only the summary names it. */
    private static final int CURRENCY_CHARACTERS = 20;

    private final String currency;
    private final Language language;

    ColumnFormats(String currency, Language language) {
        this.language = language;
        this.currency = currency.length() <= CURRENCY_CHARACTERS ? currency : "";
    }

    XlsxFormat of(String name) {
        String word = lastWord(name);
        int per = name.lastIndexOf(PER);
        if (per >= 0) {
            String above = lastWord(name.substring(0, per));
            String unit = MONEY.contains(above) ? currency : UNITS.get(above);
            return unit == null
                    ? XlsxFormat.GENERAL
                    : XlsxFormat.fixed(
                            DECIMALS,
                            unit + "/"
                                    + UNITS.getOrDefault(
                                            word, ResultWords.word(word).in(language)));
        }
        if (MONEY.contains(word)) {
            return XlsxFormat.fixed(DECIMALS, currency);
        }
        if (UNITS.containsKey(word)) {
            return XlsxFormat.fixed(DECIMALS, UNITS.get(word));
        }
        return switch (word) {
            case "probability", "share" -> XlsxFormat.percent(DECIMALS);
            case "gap" -> XlsxFormat.percent(4);
            case "discount" -> XlsxFormat.fixed(4, "");
            case "burnt", "total", "min", "max" -> XlsxFormat.fixed(DECIMALS, "");
            default -> XlsxFormat.GENERAL;
        };
    }

    private static String lastWord(String name) {
        return name.substring(name.lastIndexOf('_') + 1);
    }
}
