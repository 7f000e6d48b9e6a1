package org.tieline.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** CSV files as plain maps, read without any of the product's code. */
public final class Rows {
    /** One row. A blank cell is absent. */
    public record Row(Map<String, String> cells) {
        public boolean has(String column) {
            return cells.containsKey(column);
        }

        public String text(String column) {
            return cells.getOrDefault(column, "");
        }

        public double number(String column) {
            String text = Objects.requireNonNull(cells.get(column), column);
            return text.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
        }

        public double number(String column, double fallback) {
            return has(column) ? number(column) : fallback;
        }
    }

    private Rows() {}

    /** A file's rows; none if it does not exist. The apostrophe that guards a formula is dropped. */
    public static List<Row> read(Path file) {
        if (!Files.exists(file)) {
            return List.of();
        }
        try (CSVParser parser = CSVParser.parse(
                file,
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.stream()
                    .map(record -> {
                        var cells = new HashMap<>(record.toMap());
                        cells.values().removeIf(String::isEmpty);
                        cells.replaceAll((column, text) -> text.replaceFirst("^'(?=[=+@-])", ""));
                        return new Row(cells);
                    })
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows whose cells hold the given texts, as column, text, column, text. */
    public static List<Row> where(Path file, String... match) {
        return read(file).stream()
                .filter(row -> IntStream.range(0, match.length / 2)
                        .allMatch(i -> row.text(match[2 * i]).equals(match[2 * i + 1])))
                .toList();
    }

    public static JsonNode json(Path file) {
        try {
            return new ObjectMapper().readTree(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
