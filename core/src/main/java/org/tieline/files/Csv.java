package org.tieline.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tieline.api.InputException;

/** Splits a UTF-8, comma-separated file into cells. */
public final class Csv {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private Csv() {}

    public static Sheet parse(String place, byte[] bytes) {
        var lines = new ArrayList<Sheet.Line>();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(decode(place, bytes), FORMAT)) {
            for (CSVRecord record : parser) {
                number++;
                List<String> cells = record.stream().map(String::strip).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    lines.add(new Sheet.Line(number, cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(place + ", row " + (number + 1)
                    + ": a quoted cell is not closed, or has text after its closing quote.");
        }
        return new Sheet(place, lines);
    }

    private static String decode(String place, byte[] bytes) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new InputException(place + ": not UTF-8 text. Save it as \"CSV UTF-8\".");
        }
    }
}
