package org.tieline.input.container;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tieline.input.loose.Surroundings;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.shape.Shaping;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.input.words.Vocabulary;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/**
 * A file or a sheet whose name is nearly a table's. It is read only where no other has the table's exact name, and only
 * if its headings bear the guess out.
 *
 * @param misspelt whether the name is no word for the table, but a letter or two away from one
 */
record NearlyNamed(TableSpec spec, boolean misspelt) {
    static Optional<NearlyNamed> of(String name, List<TableSpec> among) {
        return Vocabulary.table(name, among)
                .map(spec -> new NearlyNamed(spec, false))
                .or(() -> Schema.nearestTable(name, among)
                        // "oldhydro" and "hydro2" were more likely set aside than misspelt.
                        .filter(spec ->
                                name.matches("\\p{L}+") && !Spelling.bare(name).contains(spec.name()))
                        .map(spec -> new NearlyNamed(spec, true)));
    }

    boolean fits(Supplier<Sheet> sheet, StudyFrame frame) {
        Shaping.Fit fit = new Problems()
                .attempt(() -> Shaping.fit(spec, sheet.get(), Surroundings.alone(frame.format(), frame::stages)))
                .orElse(Shaping.Fit.NONE);
        return fit == Shaping.Fit.ALL_REQUIRED || (fit == Shaping.Fit.SOME && !misspelt && !spec.equals(Schema.SERIES));
    }

    /** Adds the table to a part that lacks it, and tells whether it did. */
    boolean addTo(TableSet part, Place place, Supplier<Sheet> sheet) {
        // Of two in other words, such as "embalses" and "hidroeléctricas", neither has the better claim, so that is an
        // error.
        if ((part.entry(spec).isPresent() && (misspelt || !part.isGuessed(spec))) || !fits(sheet, part.frame())) {
            return false;
        }
        part.addGuess(spec, place, sheet);
        tell(part.found(), place, sheet.get());
        return true;
    }

    /** Tells of the guess. It is none where the sheet's title names the table. */
    void tell(Problems problems, Place place, Sheet sheet) {

        if (misspelt) {
            problems.warning(place, Problem.of("containers.misspeltTable", "table", spec.name()));
        } else if (!sheet.isTitled(spec)) {
            problems.note(place, Problem.of("containers.readAsTable", "table", spec.name()));
        }
    }
}
