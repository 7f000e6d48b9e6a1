package org.tieline.input.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.CellText;
import org.tieline.input.table.Header;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.Vocabulary;
import org.tieline.input.write.CleanTables.Clean;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * A workbook's sheets for a reader of Spanish or Portuguese. Each is named in that language, and has a row of labels
 * above its headings. The headings stay the format's, and a title names the table's file, because messages, results and
 * the manual go by those names.
 */
final class TranslatedSheets {
    private TranslatedSheets() {}

    static String name(TableSpec spec, Language language) {
        return Text.of("tables.sheet." + spec.name()).in(language);
    }

    static String yesOrNo(boolean yes, Language language) {
        return Text.of(yes ? "columns.blank.yes" : "columns.blank.no").in(language);
    }

    /** The table with its title and its labels, unless it has them already or has no room above its header. */
    static Clean of(Clean table, Language language) {
        int header = Header.find(table.spec(), table.sheet());
        if (language == Language.EN || table.sheet().isTitled(table.spec()) || header + 2 > Header.MOST_TITLE_ROWS) {
            return table;
        }
        List<Sheet.Line> typed = table.sheet().lines();
        List<Optional<Column>> columns =
                typed.get(header).cells().stream().map(table.spec()::column).toList();
        Sheet.Line first = typed.get(0);
        boolean hasTitle = header > 0 && first.isComment();
        String title = table.spec().title()
                + (hasTitle ? ": " + first.cell(first.width() - 1).substring("# ".length()) : "");

        var lines = new ArrayList<>(List.of(new Sheet.Line(1, List.of(title))));
        lines.addAll(typed.subList(hasTitle ? 1 : 0, header));
        lines.add(labels(columns, language));
        lines.add(typed.get(header));
        typed.stream()
                .skip(header + 1L)
                .map(row -> withYesAndNo(row, columns, language))
                .forEach(lines::add);
        return new Clean(table.area(), table.spec(), new Sheet(table.sheet().place(), lines));
    }

    /** The row starts with #, so that it is not taken for the header even when that has a mistake. */
    private static Sheet.Line labels(List<Optional<Column>> columns, Language language) {
        var labels = new Sheet.Line(
                2,
                columns.stream()
                        .map(column -> column.map(known ->
                                        Text.of("tables.label." + known.name()).in(language))
                                .orElse(""))
                        .toList());
        return labels.with(0, ("# " + labels.cell(0)).strip());
    }

    private static Sheet.Line withYesAndNo(Sheet.Line row, List<Optional<Column>> columns, Language language) {
        Sheet.Line translated = row;
        for (int i = 0; i < columns.size(); i++) {
            boolean asks = columns.get(i)
                    .filter(column -> column.type() == Column.Type.YES_NO)
                    .isPresent();
            Optional<Boolean> answer = asks ? CellText.yesOrNo(row.cell(i)) : Optional.empty();
            if (answer.isPresent()) {
                translated = translated.with(i, yesOrNo(answer.get(), language));
            }
        }
        return translated;
    }

    /**
     * Whether every area's sheets can have translated names. They cannot where one would be too long, or where an
     * area's name holds a word for a table, as "Hydro Norte térmicas" or "Centrales térmicas" would.
     */
    static boolean suit(List<Clean> tables, Language language) {
        var taken = new HashSet<String>();
        return tables.stream().allMatch(table -> {
            WorkbookWriter.SheetName name = WorkbookWriter.sheetName(table.area(), name(table.spec(), language), taken);
            return !name.needsAreaColumn()
                    && (table.area().isEmpty() || isPlain(table.area(), name(table.spec(), language)));
        });
    }

    private static boolean isPlain(String area, String table) {
        List<String> words =
                List.of(area.split("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Ll})", -1));
        return Stream.concat(Stream.of(area), words.stream())
                        .filter(word -> !word.isEmpty())
                        .noneMatch(word ->
                                Vocabulary.table(word, StudyTables.ALL_TABLES).isPresent()
                                        || (word.length() > 2
                                                && Vocabulary.table(word + " " + table, StudyTables.ALL_TABLES)
                                                        .isPresent()))
                && Vocabulary.table(area + " " + table, StudyTables.ALL_TABLES).isEmpty();
    }
}
