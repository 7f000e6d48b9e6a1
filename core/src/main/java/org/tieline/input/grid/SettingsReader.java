package org.tieline.input.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.CellText;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Row;
import org.tieline.input.words.ColumnMatch;
import org.tieline.model.study.Settings;
import org.tieline.text.Problem;

/** Reads study.csv. */
final class SettingsReader {
    private final Map<Column, Row> rows = new HashMap<>();

    private SettingsReader(InputTable table) {
        for (Row row : table.rows()) {
            if (table.isUnderstood() && row.has(Schema.SETTING)) {
                add(row);
            }
        }
    }

    static Settings read(InputTable table, String folderName) {
        var given = new SettingsReader(table);
        given.row(Schema.FORMAT)
                .filter(row -> row.number(Schema.VALUE) > Schema.VERSION)
                .ifPresent(row -> row.error(Schema.VALUE, Problem.of("gridInput.newerFormat")));
        given.row(Schema.FORMAT)
                .filter(row -> row.number(Schema.VALUE) < Schema.VERSION && row.number(Schema.VALUE) != 1)
                .ifPresent(row -> row.error(
                        Schema.VALUE,
                        Problem.of("gridInput.notAFormat", "value", Spelling.quote(row.text(Schema.VALUE)))));
        given.row(Schema.DISCOUNT_RATE)
                .filter(row ->
                        row.number(Schema.VALUE) >= 1 && !row.text(Schema.VALUE).contains("%"))
                .ifPresent(row -> row.warning(
                        Schema.VALUE,
                        CellText.withRangeRemedy(
                                Problem.of(
                                        "gridInput.highRate", "percent", CellText.show(100 * row.number(Schema.VALUE))),
                                row.number(Schema.VALUE),
                                Schema.DISCOUNT_RATE)));
        return new Settings(
                given.row(Schema.STUDY_NAME).map(row -> row.text(Schema.VALUE)).orElse(folderName),
                given.row(Schema.CURRENCY).map(row -> row.text(Schema.VALUE)).orElse(Schema.USUAL_CURRENCY),
                given.number(Schema.DISCOUNT_RATE),
                given.number(Schema.DEFICIT_COST),
                given.number(Schema.EXCESS_COST),
                given.row(Schema.RESERVE_COST)
                        .map(row -> row.number(Schema.VALUE))
                        .orElse(given.number(Schema.DEFICIT_COST) / 2));
    }

    private void add(Row row) {
        String name = row.text(Schema.SETTING);
        List<Column> settings = Schema.settings(row.table().format());
        Column setting = Headings.find(name, settings).orElse(null);
        Row earlier = setting == null ? null : rows.putIfAbsent(setting, row);
        if (earlier != null) {
            row.error(
                    Schema.SETTING,
                    Problem.of("gridInput.settingTwice", "name", Spelling.quote(name), "row", earlier.number()));
        } else if (setting == null
                && ColumnMatch.of(name, Schema.SETTINGS)
                        .filter(match -> !settings.contains(match.column()))
                        .isPresent()) {
            row.warning(
                    Schema.SETTING,
                    Problem.of("gridInput.settingOfFormat2", "name", Spelling.quote(name))
                            .advising(Schema.TO_USE_FORMAT_2));
        } else if (setting == null) {
            Headings.nearly(name, settings)
                    .or(() -> settings.stream()
                            .filter(known -> known.key().startsWith(Headings.key(name)) && name.length() > 5)
                            .findFirst())
                    .ifPresentOrElse(
                            near -> row.error(
                                    Schema.SETTING,
                                    CellText.nearly(
                                            Problem.of("gridInput.unknownSetting", "name", Spelling.quote(name)),
                                            near)),
                            () -> row.warning(
                                    Schema.SETTING,
                                    Problem.of("gridInput.ignoredSetting", "name", Spelling.quote(name))));
        }
    }

    private Optional<Row> row(Column setting) {
        return Optional.ofNullable(rows.get(setting)).filter(row -> row.has(Schema.VALUE));
    }

    private double number(Column setting) {
        return row(setting).map(row -> row.number(Schema.VALUE)).orElse(setting.fallback());
    }
}
