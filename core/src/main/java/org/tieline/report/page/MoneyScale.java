package org.tieline.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tieline.output.NumberText;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.text.Text;

/**
 * The unit in which a table shows money, so that its amounts are short and can be compared.
 *
 * @param unit such as "million USD"
 * @param size of that unit, in the currency
 */
public record MoneyScale(Text unit, double size, int decimals) {

    private static final double[] SIZES = {1, 1e6, 1e9, 1e12};

    /** The amount from which a table takes each unit. It is high enough to leave digits for the smaller amounts. */
    private static final double[] TABLE_FROM = {0, 1e7, 1e11, 1e14};

    /** Any amount that takes the plural, which is how a table names its unit. */
    private static final double MANY = 100;

    /** The scale of a table that holds these amounts. */
    public static MoneyScale of(String currency, DoubleStream amounts) {
        return of(Text.literal(currency), amounts);
    }

    public static MoneyScale of(Text currency, DoubleStream amounts) {
        double largest = amounts.map(Math::abs).max().orElse(0);
        int step = step(largest, TABLE_FROM);
        int decimals = step == 0 ? NumberText.moneyDecimals(largest) : largest / SIZES[step] < 1000 ? 2 : 1;
        return new MoneyScale(unit(step, MANY, currency), SIZES[step], decimals);
    }

    /** The scale of an amount that stands alone: from a million up, it has three digits. */
    public static MoneyScale alone(Text currency, double amount) {
        double rounded = Math.abs(new BigDecimal(amount, new MathContext(3)).doubleValue());
        int step = step(rounded, SIZES);
        double shown = rounded / SIZES[step];
        int decimals = step == 0 ? NumberText.moneyDecimals(amount) : shown < 10 ? 2 : shown < 100 ? 1 : 0;
        return new MoneyScale(unit(step, shown, currency), SIZES[step], decimals);
    }

    /** An amount with its unit, for a sentence: "7.32 million USD". */
    public static Text words(double amount, String currency) {
        return words(amount, Text.literal(currency));
    }

    public static Text words(double amount, Text currency) {
        MoneyScale scale = alone(currency, amount);
        return UnitText.quantity(scale.cell(amount), scale.unit);
    }

    /** An amount with all its digits and its currency. */
    public static Text inFull(double amount, String currency) {
        return UnitText.quantity(Numerals.grouped(amount, NumberText.moneyDecimals(amount)), Text.literal(currency));
    }

    public static Block.Tile tile(Text label, double amount, String currency, Text note) {
        MoneyScale scale = alone(Text.literal(currency), amount);
        return new Block.Tile(label, scale.cell(amount), scale.unit, note);
    }

    public Text cell(@Nullable Double amount) {
        return amount == null ? ReportTable.NONE : Numerals.grouped(amount / size, decimals);
    }

    public Text signed(@Nullable Double amount) {
        return amount == null ? ReportTable.NONE : Numerals.signed(amount / size, decimals);
    }

    /** The unit as it stands after an amount of it: Portuguese has 1,5 milhão, but 2,5 milhões. */
    private static Text unit(int step, double amount, Text currency) {
        return switch (step) {
            case 0 -> currency;
            case 1 -> Text.of("units.million", "amount", amount, "currency", currency);
            case 2 -> Text.of("units.billion", "amount", amount, "currency", currency);
            default -> Text.of("units.trillion", "amount", amount, "currency", currency);
        };
    }

    private static int step(double amount, double[] thresholds) {
        int step = thresholds.length - 1;
        while (step > 0 && amount < thresholds[step]) {
            step--;
        }
        return step;
    }
}
