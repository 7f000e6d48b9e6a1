package org.tieline.results.shared;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tieline.output.xlsx.XlsxBook;
import org.tieline.output.xlsx.XlsxTable;
import org.tieline.text.Language;

/**
 * The first sheets of a workbook, made from the text of summary.json so that the two cannot differ. Each field is a row of
 * the sheet "summary", and so is each item of a list. A list of objects, such as the areas' accounts, gets its own sheet.
 * The version of the format means nothing to a reader of the workbook, and is left out.
 */
final class SummarySheets {
    private record Value(String text, boolean isNumber) {
        static final Value BLANK = new Value("", false);
    }

    /** The fields whose text is one of tieline's own words. */
    private static final Set<String> WORDS = Set.of("method", "status", "inflows", "lower_bound_of");

    private final Language language;
    private final ColumnFormats formats;
    private final XlsxTable summary;
    private final Map<String, List<Map<String, Value>>> lists = new LinkedHashMap<>();

    private SummarySheets(XlsxBook book, Language language, ColumnFormats formats) {
        this.language = language;
        this.formats = formats;
        summary = ResultWords.table(book, language, "summary", List.of("field", "value"));
    }

    static void write(XlsxBook book, Language language, ColumnFormats formats, String... summaries) throws IOException {
        var sheets = new SummarySheets(book, language, formats);
        for (String text : summaries) {
            try (JsonParser json = Json.FACTORY.createParser(text)) {
                json.nextToken();
                sheets.addFields("", json);
            }
        }
        sheets.summary.finish();
        for (Map.Entry<String, List<Map<String, Value>>> list : sheets.lists.entrySet()) {
            sheets.writeList(book, list.getKey(), list.getValue());
        }
    }

    private void addFields(String prefix, JsonParser json) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = prefix + json.currentName();
            JsonToken start = json.nextToken();
            if (start == JsonToken.START_OBJECT) {
                addFields(field + "_", json);
            } else if (start == JsonToken.START_ARRAY) {
                addItems(field, json);
            } else if (!field.equals("format")) {
                addRow(field, json);
            }
        }
    }

    private void addItems(String field, JsonParser json) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.isExpectedStartObjectToken()) {
                var item = new LinkedHashMap<String, Value>();
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    String name = json.currentName();
                    json.nextToken();
                    item.put(name, value(json));
                }
                lists.computeIfAbsent(field, unused -> new ArrayList<>()).add(item);
            } else {
                addRow(field, json);
            }
        }
    }

    private void addRow(String field, JsonParser json) throws IOException {
        cell(
                summary.text(ResultWords.field(field).in(language)),
                field,
                WORDS.contains(field) ? word(value(json).text()) : value(json));
        summary.endRow();
    }

    private void writeList(XlsxBook book, String name, List<Map<String, Value>> items) throws IOException {
        var headings = new LinkedHashSet<String>();
        for (Map<String, Value> item : items) {
            headings.addAll(item.keySet());
        }
        XlsxTable table = ResultWords.table(book, language, name, headings);
        for (Map<String, Value> item : items) {
            for (String heading : headings) {
                cell(table, heading, item.getOrDefault(heading, Value.BLANK));
            }
            table.endRow();
        }
        table.finish();
    }

    private void cell(XlsxTable table, String field, Value value) {
        if (value.isNumber()) {
            table.number(value.text(), formats.of(field));
        } else {
            table.text(value.text());
        }
    }

    private Value word(String word) {
        return new Value(ResultWords.word(word).in(language), false);
    }

    /** The value at the parser. One that no cell can hold, such as a list within an item, is skipped and left blank. */
    private Value value(JsonParser json) throws IOException {
        return switch (json.skipChildren().currentToken()) {
            case VALUE_NUMBER_INT -> new Value(json.getText(), true);
            case VALUE_NUMBER_FLOAT -> new Value(ResultCsv.digits(json.getDoubleValue()), true);
            case VALUE_STRING -> new Value(json.getText(), false);
            case VALUE_TRUE -> word("yes");
            case VALUE_FALSE -> word("no");
            default -> Value.BLANK;
        };
    }
}
