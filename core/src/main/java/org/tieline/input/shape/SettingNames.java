package org.tieline.input.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.schema.Headings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.ColumnMatch;
import org.tieline.input.words.Unit;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Reads the rows of study.csv that name a setting in other words, or in another unit. */
final class SettingNames {
    private SettingNames() {}

    /** Gives those rows the format's own names, and returns the units that they state, by those names. */
    static Map<String, Unit> rename(LooseTable table) {
        int index = table.indexOf(Schema.SETTING);
        var absent = new ArrayList<>(Schema.settings(table.study.format()));
        table.rows()
                .forEach(row -> Headings.find(row.cell(index), Schema.SETTINGS).ifPresent(absent::remove));
        var units = new HashMap<String, Unit>();
        var rows = new ArrayList<Sheet.Line>();
        for (Sheet.Line row : table.rows()) {
            ColumnMatch match = ColumnMatch.of(row.cell(index), absent).orElse(null);
            if (match == null || (match.lacksUnit() && match.rank() == 0)) {
                rows.add(row);
                continue;
            }
            String name = match.column().name();
            Unit unit = match.unit();
            if (unit != null) {
                units.put(name, unit);
            }
            if (match.lacksUnit()) {
                table.problems.warning(
                        table.place(row, index),
                        Problem.of(
                                "shapes.settingWithoutUnit",
                                "typed",
                                Spelling.quote(row.cell(index)),
                                "setting",
                                name));
            }
            if (unit != null
                    && unit.isPercent()
                    && row.cell(table.indexOf(Schema.VALUE)).matches("0?[.,][0-2]\\d*")) {
                table.problems.warning(table.place(row, index), Problem.of("shapes.smallPercentage"));
            }
            table.problems.note(
                    table.place(row, index),
                    unit == null || unit.isBase()
                            ? Problem.of(
                                    "shapes.readAsSetting", "typed", Spelling.quote(row.cell(index)), "setting", name)
                            : Problem.of(
                                    "shapes.readAsScaledSetting",
                                    "typed",
                                    Spelling.quote(row.cell(index)),
                                    "setting",
                                    name,
                                    "factor",
                                    Text.number(unit.factor().toPlainString())));
            rows.add(row.with(index, name));
        }
        table.replace(table.header(), rows);
        return units;
    }
}
