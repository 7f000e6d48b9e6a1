package org.tieline.input.own;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.tieline.api.InputException;
import org.tieline.input.table.ModelFile;
import org.tieline.input.table.Problems;
import org.tieline.input.table.TextEncoding;
import org.tieline.text.Problem;

/**
 * A model's text on its way to HiGHS, whose readers trust their input. They take a misspelt number for 0 and a variable
 * named inflow for infinity, and never return from some files. So the text is screened first, and its names are masked.
 */
final class ModelText {
    /** Unicode's private use area. Its first character starts a masked name, and the next ones stand for ASCII's. */
    private static final char MASK = '\uE000';

    private static final int ASCII = 128;
    private static final String MASKED = " \t[]/";
    private static final Pattern UNFIT = Pattern.compile("[\\p{Cntrl}&&[^\\s]]|[\\uE000-\\uE07F]");

    /** GLPK leaves the objective's constant out of an LP file, and says so in this comment. */
    private static final Pattern LOST_CONSTANT = Pattern.compile("\\\\\\* constant term = (\\S{1,30}) \\*\\\\");

    private ModelText() {}

    /** The text to give to HiGHS, in UTF-8. */
    static byte[] screened(ModelFile file, Problems problems) {
        String text = decode(file);
        LOST_CONSTANT
                .matcher(text)
                .results()
                .findFirst()
                .ifPresent(comment -> problems.warning(
                        file.place(), Problem.of("ownModel.constantInComment", "constant", comment.group(1))));
        return (file.isMps() ? MpsScreen.screen(file.place(), text) : LpScreen.screen(file.place(), text))
                .getBytes(UTF_8);
    }

    private static String decode(ModelFile file) {
        byte[] bytes = file.bytes().get();
        var text = new StringWriter();
        try (Reader reader = TextEncoding.of(file.place().file(), bytes).reader()) {
            reader.transferTo(text);
        } catch (InputException e) {
            throw notText(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Trimming also drops the zeros or the Ctrl-Z with which some programs end a file.
        String trimmed = ("." + text).trim().substring(1);
        if (UNFIT.matcher(trimmed).find()) {
            throw notText(file);
        }
        return trimmed;
    }

    private static InputException notText(ModelFile file) {
        return new InputException(file.place(), Problem.of("ownModel.notText"));
    }

    /** A name that HiGHS cannot take for a keyword, a number or several words. */
    static String mask(String name) {
        var masked = new StringBuilder().append(MASK);
        name.chars().forEach(c -> masked.append((char) (MASKED.indexOf(c) < 0 ? c : MASK + c)));
        return masked.toString();
    }

    /** A name, or a message that quotes names, as the user wrote them. */
    static String unmask(String text) {
        var plain = new StringBuilder();
        text.chars()
                .filter(c -> c != MASK)
                .forEach(c -> plain.append((char) (c > MASK && c < MASK + ASCII ? c - MASK : c)));
        return plain.toString();
    }
}
