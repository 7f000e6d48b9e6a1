package org.tieline.input.shape;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.tieline.input.loose.LooseTable;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.Header;
import org.tieline.input.table.Numeral;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.Unit;
import org.tieline.text.Problem;

/** Heads a first column of stages whose corner was left empty, as in a data frame's index or a pivot table. */
final class UnheadedStages {
    private static final Pattern OF_PIVOT = Pattern.compile("|row labels|etiquetas de fila|rotulos de linha");

    private UnheadedStages() {}

    static void name(LooseTable table) {
        if (!table.isByStage() || table.has(Schema.STAGE) || table.hasStageRanges()) {
            return;
        }
        List<Sheet.Line> first = table.lines().subList(0, Math.min(table.lines().size(), Header.MOST_TITLE_ROWS + 2));
        ToIntFunction<String> stages = table.study
                .stages()
                .get()
                .stagesAmong(first.stream().map(line -> line.cell(0)).toList());
        for (int i = 0; i + 1 < first.size(); i++) {
            Sheet.Line line = first.get(i);
            // Numbers that are stages may as well be blocks, under stages that run across.
            if (OF_PIVOT.matcher(Spelling.bare(line.cell(0))).matches()
                    && stages.applyAsInt(first.get(i + 1).cell(0)) >= 0
                    && Numeral.parse(line.cell(line.width() - 1)) == null
                    && Unit.parse(line.cell(line.width() - 1)).isEmpty()) {
                table.problems.note(table.place(line), Problem.of("shapes.unheadedStages"));
                table.replace(
                        i,
                        line.with(0, Schema.STAGE.name()),
                        table.lines().subList(i + 1, table.lines().size()));
                return;
            }
        }
    }
}
