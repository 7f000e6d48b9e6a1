package org.tieline.input.schema;

import java.util.Arrays;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Headings as people write them: {@code Max MW}, {@code max (MW)} and {@code max_mw} are one column. */
public final class Headings {
    private static final Pattern CURRENCY_SIGN = Pattern.compile("(?<![a-z])(us|r|nz|au?|ca?|mx)\\$|\\p{Sc}");
    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern UNIT = Pattern.compile(
            "[kmgt]?(wh?|va)|(mw|gw)(a|avg|med|mes)|[hkm]?m3?|m3[sh]|[smkh]|cfs|cms|cumecs|af|pct|percent|pu|usd|eur");
    private static final Set<String> REMARKS = Set.of(
            "note",
            "notes",
            "nota",
            "notas",
            "comment",
            "comments",
            "comentario",
            "comentarios",
            "remarks",
            "source",
            "fuente",
            "fonte",
            "description",
            "obs",
            "observaciones",
            "observacoes");
    private static final Map<String, String> KEYS = new HashMap<>();

    static {
        for (TableSpec table : StudyTables.ALL_TABLES) {
            table.columns().forEach(column -> KEYS.put(column.name(), column.key()));
        }
    }

    private Headings() {}

    /**
     * A heading in a normal form, which is the same however it is written. Units are part of it. Currencies are not,
     * since they are only labels.
     */
    public static String key(String heading) {
        String known = KEYS.get(heading);
        return known != null ? known : String.join("", words(heading));
    }

    private static List<String> words(String heading) {
        String text = Spelling.bare(Spelling.shorten(heading)).replace("%", " pct ");
        List<String> words = BREAKS.splitAsStream(CURRENCY_SIGN.matcher(text).replaceAll(" "))
                .filter(word -> !word.isEmpty() && !word.equals("per"))
                .toList();
        int last = words.size() - 1;
        if (last >= 2 && Set.of("mwh", "hm3").contains(words.get(last)) && isCurrency(words.get(last - 1))) {
            return Stream.concat(words.stream().limit(last - 1L), Stream.of(words.get(last)))
                    .toList();
        }
        return words;
    }

    public static boolean isCurrency(String code) {
        try {
            return code.length() == 3 && Currency.getInstance(code.toUpperCase(Locale.ROOT)) != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Whether some table has this column. */
    public static boolean isKnown(String heading) {
        return !heading.isEmpty() && Character.isLetter(heading.codePointAt(0)) && KEYS.containsValue(key(heading));
    }

    /** Whether the heading is one that people give to a column of their own remarks. */
    public static boolean isRemark(String heading) {
        return REMARKS.contains(key(heading));
    }

    public static Optional<Column> find(String heading, List<Column> columns) {
        String key = key(heading);
        return columns.stream().filter(column -> column.key().equals(key)).findFirst();
    }

    /** The column that a heading nearly names: with a typing mistake, or in another unit. */
    public static Optional<Column> nearly(String heading, List<Column> columns) {
        String key = key(heading);
        Set<String> stem = stem(heading);
        Column nearest = null;
        int least = Integer.MAX_VALUE;
        for (Column column : columns) {
            int length = column.key().length();
            int distance = Spelling.distance(key, column.key());
            boolean sameStem = !stem.isEmpty() && stem.equals(stem(column.name()));
            boolean near = sameStem || distance <= (length < 3 ? 0 : length < 8 ? 1 : 2);
            int rank = sameStem ? distance : distance + 1;
            if (near && rank < least && !isRemark(heading)) {
                least = rank;
                nearest = column;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The words that are not units. */
    private static Set<String> stem(String heading) {
        return words(heading.replaceAll("(\\p{Ll}{3})(\\p{Lu})", "$1 $2")).stream()
                .filter(word -> !UNIT.matcher(word).matches())
                .map(word ->
                        word.replaceFirst("^(min|max)im(um|[oa])$", "$1").replaceFirst("(?<=ss)es$|(?<=..[^s])s$", ""))
                .collect(Collectors.toSet());
    }

    /** Whether a cell's unit, as in {@code 150 MW}, is the column's own. */
    public static boolean isUnitOf(String unit, Column column) {
        String[] words = column.name().split("_", -1);
        String own = column.name().equals("hours") ? "h" : words[words.length - 1];
        return !Arrays.asList(words).contains("per") && key(unit).equals(own);
    }
}
