package org.tieline.text;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;

/** Dates in each language. They are written here, since a downloaded runtime may have only English locale data. */
public final class Dates {
    private Dates() {}

    /** 2027-03-31 in English, and 31/03/2027 in Spanish and Portuguese. */
    public static Text day(LocalDate day) {
        return Text.by(language ->
                language == Language.EN ? day.toString() : day.format(DateTimeFormatter.ofPattern("dd/MM/uuuu")));
    }

    /** March, marzo, março. */
    public static Text month(Month month) {
        return Text.of("text.month", "month", month.getValue());
    }
}
