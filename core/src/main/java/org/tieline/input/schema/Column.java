package org.tieline.input.schema;

import org.tieline.text.Text;

/**
 * One column of a table.
 *
 * @param fallback what a blank number means; NaN where the column has no default of its own
 * @param blankKey the key of that default in words; empty where the number says it
 * @param meaningKey the key of what it holds, for the starter study and the reference page
 * @param ceiling a value that no real study passes here. It is not a limit: it settles that 29,904 means 29.904
 */
public record Column(
        String name,
        Type type,
        boolean required,
        double fallback,
        String blankKey,
        Varies varies,
        String meaningKey,
        double ceiling) {

    private Column(
            String name,
            Type type,
            boolean required,
            double fallback,
            String blankKey,
            Varies varies,
            String meaningKey) {
        this(
                name,
                type,
                required,
                fallback,
                blankKey,
                varies,
                meaningKey,
                type == Type.SHARE || type == Type.LOSS || type == Type.RATE ? 1 : Double.POSITIVE_INFINITY);
    }

    /** What a cell may hold. */
    public enum Type {
        TEXT("columns.type.text"),
        YES_NO("columns.type.yesOrNo"),
        NUMBER("columns.type.number"),
        NOT_NEGATIVE("columns.type.notNegative"),
        LIMIT("columns.type.limit"),
        POSITIVE("columns.type.positive"),
        PROBABILITY("columns.type.positive"),
        SHARE("columns.type.share"),
        SIGNED_SHARE("columns.type.number"),
        LOSS("columns.type.loss"),
        RATE("columns.type.rate");

        private final String descriptionKey;

        Type(String descriptionKey) {
            this.descriptionKey = descriptionKey;
        }

        public Text description() {
            return Text.of(descriptionKey);
        }

        /** Whether 2% may stand for 0.02. */
        public boolean isShare() {
            return this == PROBABILITY || this == SHARE || this == SIGNED_SHARE || this == LOSS || this == RATE;
        }

        public boolean allows(double value) {
            return switch (this) {
                case TEXT, YES_NO, NUMBER, SIGNED_SHARE -> true;
                case NOT_NEGATIVE, LIMIT -> value >= 0;
                case POSITIVE, PROBABILITY -> value > 0;
                case SHARE -> value >= 0 && value <= 1;
                case LOSS -> value >= 0 && value < 1;
                case RATE -> value > -1;
            };
        }
    }

    /** Whether series.csv may change a column. */
    public enum Varies {
        NEVER,
        BY_STAGE,
        BY_PERIOD
    }

    public static Column required(String name, Type type, String meaningKey) {
        return new Column(name, type, true, Double.NaN, "", Varies.NEVER, meaningKey);
    }

    /** A column whose blank is not a number, or depends on other cells. */
    public static Column optional(String name, Type type, String blankKey, String meaningKey) {
        return new Column(name, type, false, Double.NaN, blankKey, Varies.NEVER, meaningKey);
    }

    public static Column withDefault(String name, Type type, int fallback, String meaningKey) {
        return new Column(name, type, false, fallback, "", Varies.NEVER, meaningKey);
    }

    public static Column limit(String name, String meaningKey) {
        return new Column(
                name, Type.LIMIT, false, Double.POSITIVE_INFINITY, "columns.blank.noLimit", Varies.NEVER, meaningKey);
    }

    public static Column yesNo(String name, boolean fallback, String meaningKey) {
        return new Column(
                name,
                Type.YES_NO,
                false,
                fallback ? 1 : 0,
                fallback ? "columns.blank.yes" : "columns.blank.no",
                Varies.NEVER,
                meaningKey);
    }

    /** What a blank cell stands for. */
    public Text whenBlank() {
        if (!blankKey.isEmpty()) {
            return Text.of(blankKey);
        }
        return Double.isNaN(fallback) ? Text.EMPTY : Text.literal(Long.toString(Math.round(fallback)));
    }

    public Text meaning() {
        return Text.of(meaningKey);
    }

    public Column byPeriod() {
        return new Column(name, type, required, fallback, blankKey, Varies.BY_PERIOD, meaningKey, ceiling);
    }

    public Column byStage() {
        return new Column(name, type, required, fallback, blankKey, Varies.BY_STAGE, meaningKey, ceiling);
    }

    /** A copy with another heading and no default, for this column's values in a table of series. */
    public Column headed(String heading) {
        return new Column(heading, type, false, Double.NaN, "", varies, meaningKey, ceiling);
    }

    public Column withCeiling(double most) {
        return new Column(name, type, required, fallback, blankKey, varies, meaningKey, most);
    }

    /** What {@link Headings#key} makes of every way to write its name. */
    public String key() {
        return name.replace("_per_", "").replace("_", "");
    }

    public boolean isNumber() {
        return type != Type.TEXT && type != Type.YES_NO;
    }

    public boolean isMoney() {
        return name.matches(".*(cost|value|price)_per_(mwh|hm3)");
    }

    /** The column under another name and type, where a blank stands for the same. */
    public Column retyped(String otherName, Type other) {
        return new Column(otherName, other, false, fallback, blankKey, Varies.NEVER, "");
    }
}
