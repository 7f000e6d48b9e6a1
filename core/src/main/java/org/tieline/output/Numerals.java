package org.tieline.output;

import org.tieline.text.Text;

/** The numbers of {@link NumberText} that people read, with each language's marks for decimals and thousands. */
public final class Numerals {
    private Numerals() {}

    public static Text grouped(double value, int decimals) {
        return Text.number(NumberText.grouped(value, decimals));
    }

    public static Text signed(double value, int decimals) {
        return Text.number(NumberText.signed(value, decimals));
    }

    public static Text brief(double value) {
        return Text.number(NumberText.brief(value));
    }

    public static Text percent(double share) {
        return Text.number(NumberText.percent(share));
    }
}
