package org.tieline.input.loose;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Problems;
import org.tieline.text.Place;

/**
 * What a table's shape may depend on in the rest of its study. Other tables are read only if they are asked for.
 *
 * @param format the version of the study's format
 * @param tables the other tables of the same part of the study
 */
public record Surroundings(int format, Supplier<StageHours> stages, Function<TableSpec, InputTable> tables) {
    /** The name of the column that a percentage of a volume refers to. */
    public static final String FULL_VOLUME = "max_hm3";

    /** For a table that is looked at by itself. */
    public static Surroundings alone(int format, Supplier<StageHours> stages) {
        return new Surroundings(format, stages, spec -> InputTable.empty(spec, Place.NONE, true, new Problems()));
    }

    /** The tables whose rows the part's series.csv may serve. */
    public List<InputTable> assets() {
        return StudyTables.ALL_TABLES.stream()
                .filter(spec -> spec.columns().contains(Schema.NAME) && spec.hasVaryingColumns())
                .map(tables)
                .toList();
    }

    /** The area's table of reservoirs. */
    public InputTable reservoirs() {
        return tables.apply(StudyTables.ASSET_TABLES.stream()
                .filter(spec -> spec.column(FULL_VOLUME).isPresent())
                .findFirst()
                .orElseThrow());
    }
}
