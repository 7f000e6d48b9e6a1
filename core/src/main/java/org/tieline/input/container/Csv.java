package org.tieline.input.container;

import java.io.FilterReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tieline.api.InputException;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Header;
import org.tieline.input.table.Sheet;
import org.tieline.input.table.SheetBuilder;
import org.tieline.input.table.TextEncoding;
import org.tieline.input.words.Vocabulary;
import org.tieline.output.CsvWriter;
import org.tieline.output.FormulaGuard;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/** Splits a CSV file into cells, whatever its encoding, separator and line ends. */
public final class Csv {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern SEP_LINE =
            Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(\\R|$)", Pattern.CASE_INSENSITIVE);
    private static final Pattern FENCE = Pattern.compile("(```+|~~~+) ?\\w*");

    private static final int SAMPLE_CHARACTERS = 1 << 16;

    private Csv() {}

    /**
     * Reads the bytes as rows of trimmed text.
     *
     * @param place how messages name the file
     * @throws InputException if they are not CSV, or are past a limit
     */
    public static Sheet parse(String place, byte[] bytes) {
        return parse(place, bytes, Limits.Size.STUDY);
    }

    /**
     * Reads a table of results. Its limits are higher, since results may be far larger than any table of their study.
     */
    public static Sheet parseResults(String place, byte[] bytes) {
        return parse(place, bytes, Limits.Size.RESULTS);
    }

    private static Sheet parse(String place, byte[] bytes, Limits.Size most) {
        most.requireBytes(place, bytes.length);
        TextEncoding text = TextEncoding.of(place, bytes);
        var sheet = new SheetBuilder(Place.of(place), most);
        var allText = new BitSet(0);
        int row = 0;
        try (var reader = new ShortRows(text.reader(), place)) {
            String sample = sample(text);
            Matcher declared = SEP_LINE.matcher(sample);
            boolean isDeclared = declared.lookingAt();
            char separator = isDeclared ? declared.group(1).charAt(0) : separatorOf(sample);
            if (isDeclared) {
                // A spreadsheet hides this line, so it is not counted as a row.
                var unused = reader.skip(declared.end());
            }
            CSVFormat format = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(true)
                    .get();
            for (CSVRecord record : CSVParser.parse(reader, format)) {
                String[] cells = record.values();
                Arrays.setAll(cells, i -> FormulaGuard.remove(cells[i]));
                sheet.add(++row, isMarkdown(cells) ? new String[0] : cells, allText);
                reader.startRow();
            }
            return sheet.build(separator);
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(Place.of(place).atRow(row + 1), Problem.of("containers.openQuote"));
        }
    }

    /** Whether a row is only the fence around a table that was copied from a chat or a README. */
    private static boolean isMarkdown(String[] cells) {
        return FENCE.matcher(cells[0]).matches() && Arrays.stream(cells).skip(1).allMatch(String::isEmpty);
    }

    private static String sample(TextEncoding text) throws IOException {
        try (Reader reader = text.reader()) {
            char[] buffer = new char[Math.min(SAMPLE_CHARACTERS, text.bytes().length + 1)];
            var sample = new StringWriter();
            sample.write(buffer, 0, Math.max(0, reader.read(buffer)));
            return sample.toString();
        }
    }

    /** The separator that gives some early line the most known headings, and then the most cells. */
    private static char separatorOf(String sample) {
        List<String> lines = sample.lines()
                .filter(line -> line.chars().anyMatch(Character::isLetter))
                .limit(4L * Header.MOST_TITLE_ROWS)
                .toList();
        if (SEPARATORS.stream().skip(1).allMatch(separator -> sample.indexOf(separator) < 0)) {
            return ',';
        }
        char best = ',';
        long most = 0;
        for (int i = 0; i < lines.size() && (i <= Header.MOST_TITLE_ROWS || most < SAMPLE_CHARACTERS); i++) {
            String line = lines.get(i);
            for (char separator : SEPARATORS) {
                String[] cells = line.split(Pattern.quote(String.valueOf(separator)), -1);
                long known = List.of(cells).stream()
                        .map(cell -> Spelling.trim(cell.replace('"', ' ')))
                        .filter(cell -> Headings.isKnown(cell) || (cells.length > 1 && Vocabulary.isHeading(cell)))
                        .count();
                long score = known * SAMPLE_CHARACTERS + cells.length;
                if (score > most) {
                    most = score;
                    best = separator;
                }
            }
        }
        return best;
    }

    /** Writes UTF-8 with commas, and leaves the stream open. */
    public static void write(Sheet sheet, OutputStream out) throws IOException {
        CsvWriter.write(sheet.lines().stream().map(Sheet.Line::cells).toList(), out);
    }

    /**
     * A reader that refuses a very long row. The parser would otherwise hold millions of cells, or the whole file after
     * an unclosed quote.
     */
    private static final class ShortRows extends FilterReader {
        private static final int ROW_CHARACTERS = 1_000_000;

        private final String place;
        private int characters;
        private int row = 1;

        ShortRows(Reader in, String place) {
            super(in);
            this.place = place;
        }

        void startRow() {
            characters = 0;
            row++;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (characters > ROW_CHARACTERS) {
                throw new InputException(
                        Place.of(place).atRow(row), Problem.of("limits.rowLength", "limit", ROW_CHARACTERS));
            }
            int count = super.read(buffer, offset, length);
            characters += count;
            return count;
        }
    }
}
