package org.tieline.blocks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tieline.api.InputException;
import org.tieline.blocks.PeriodGrid.Slot;
import org.tieline.input.container.StudySource;
import org.tieline.input.container.TableSet;
import org.tieline.input.read.StudyReader;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Row;
import org.tieline.input.write.StudyDraft;
import org.tieline.input.write.TableChange;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Writes a study's periods.csv, and its areas' demand.csv and series.csv, from their hourly.csv. */
public final class BlockMaker {
    /**
     * What was written.
     *
     * @param places the files or sheets
     * @param stages their labels
     * @param notes how the data was understood, where that may not be obvious
     */
    public record Written(
            List<Place> places, List<String> stages, int periods, List<Text> notes, List<Text> warnings) {}

    private static final int MISFITS_SHOWN = 5;

    private final StudySource source;
    private final PeriodGrid grid;
    private final Problems problems = new Problems();
    private final List<AreaLoad> loads = new ArrayList<>();
    private final List<String> withoutHourly = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();

    private BlockMaker(StudySource source, PeriodGrid grid) {
        this.source = source;
        this.grid = grid;
    }

    /** Writes all of the tables, or none. Those that are there are replaced only by {@code force}. */
    public static Written write(
            Path study, StageLength length, BlockWeek week, HourlyClock.Reading reading, boolean force) {
        var maker = new BlockMaker(StudyReader.open(study), new PeriodGrid(length, week));
        maker.readAreas(reading);
        maker.compareSpans();
        return maker.write(study, force);
    }

    private void readAreas(HourlyClock.Reading reading) {
        InputTable areas = source.top().table(Schema.AREAS, problems);
        areas.names();
        problems.stopOnErrors();
        for (Row area : areas.rows()) {
            if (!area.isYes(Schema.TRANSIT)) {
                source.area(area.name())
                        .ifPresentOrElse(
                                part -> readArea(area.name(), part, reading),
                                () -> notes.add(Text.of("blocks.areaAbsent", "area", Spelling.quote(area.name()))));
            }
        }
        problems.stopOnErrors();
        if (loads.isEmpty()) {
            throw new InputException(Text.of("blocks.noHourly"));
        }
    }

    private void readArea(String area, TableSet part, HourlyClock.Reading reading) {
        // Each area has its own list, so that one area's mistakes do not hide another's.
        var own = new Problems();
        InputTable table = part.table(Schema.HOURLY, own);
        if (part.found().count() > 0) {
            own.add(part.found());
        } else if (table.isUnderstood() && table.rows().isEmpty()) {
            withoutHourly.add(area);
        } else if (table.isUnderstood()) {
            problems.attempt(() -> AreaLoad.read(area, table, grid, reading)).ifPresent(loads::add);
            if (own.count() > 0) {
                return;
            }
        }
        problems.add(own);
    }

    private void compareSpans() {
        AreaLoad first = loads.get(0);
        for (AreaLoad load : loads) {
            load.notes().forEach(note -> notes.add(note.at(load.place()).text()));
            if (!load.span().equals(first.span())) {
                problems.error(
                        load.place(),
                        Problem.of(
                                "blocks.otherSpan",
                                "area",
                                Spelling.quote(load.area()),
                                "span",
                                load.span(),
                                "first",
                                Spelling.quote(first.area()),
                                "firstSpan",
                                first.span()));
            } else if (!Objects.equals(load.offset(), first.offset())) {
                problems.warning(load.place(), Problem.of("blocks.otherOffset", "first", Spelling.quote(first.area())));
            }
        }
        problems.stopOnErrors();
        if (!grid.beginsStage(first.start()) || !grid.beginsStage(first.end())) {
            problems.warning(first.place(), Problem.of("blocks.partStage", "span", first.span()));
        }
    }

    /** The areas' own minutes in each period if they agree, and else those of a clock that never changes. */
    private SortedMap<Slot, Long> minutes() {
        AreaLoad first = loads.get(0);
        if (loads.stream().map(AreaLoad::minutes).distinct().count() == 1) {
            return first.minutes();
        }
        notes.add(Text.of("blocks.clocksDiffer"));
        var minutes = new TreeMap<Slot, Long>();
        int length = (int) Duration.between(first.start(), first.end()).toMinutes();
        grid.cut(first.start(), length, (slot, count) -> minutes.merge(slot, (long) count, Long::sum));
        loads.forEach(load -> load.minutes().forEach(minutes::putIfAbsent));
        return minutes;
    }

    private Written write(Path study, boolean force) {
        var tables = new BlockTables(grid, minutes());
        var changes = new ArrayList<TableChange>(List.of(tables.periods()));
        for (AreaLoad load : loads) {
            changes.add(tables.demand(load));
            if (!load.series().isEmpty()) {
                changes.add(tables.series(load));
            }
        }
        StudyDraft draft = StudyDraft.of(study, source, changes, force);
        List<Text> misfits = misfits(draft.source());
        draft.write();
        notes.addAll(0, problems.notes());
        var warnings = new ArrayList<>(problems.warnings());
        warnings.addAll(draft.warnings());
        warnings.addAll(misfits);
        List<String> stages =
                tables.minutes().keySet().stream().map(grid::stage).distinct().toList();
        return new Written(draft.places(), stages, tables.minutes().size(), notes, warnings);
    }

    /**
     * What is wrong with the study once it has the new periods. That is only a warning, since tables such as
     * inflows.csv are often written next. But an area must not be left with no demand, nor a row of a shared hourly sheet with no area.
     */
    private List<Text> misfits(StudySource planned) {
        List<Text> errors = List.of();
        try {
            var unused = StudyReader.read(planned, planned::hasArea);
        } catch (InputException e) {
            errors = e.texts();
        }
        List<Text> inHourly = errors.stream()
                .filter(error ->
                        loads.stream().anyMatch(load -> error.toString().startsWith(load.place() + ", ")))
                .toList();
        if (!inHourly.isEmpty()) {
            throw InputException.of(inHourly);
        }
        for (String area : withoutHourly) {
            Place demand = planned.area(area)
                    .orElseThrow()
                    .table(Schema.DEMAND, new Problems())
                    .place();
            if (errors.stream().anyMatch(error -> error.toString().startsWith(demand.toString()))) {
                problems.error(demand, Problem.of("blocks.noFittingDemand", "area", Spelling.quote(area)));
            }
            notes.add(Text.of("blocks.keepsDemand", "area", Spelling.quote(area)));
        }
        problems.stopOnErrors();
        var misfits = new ArrayList<Text>();
        errors.stream().limit(MISFITS_SHOWN).forEach(error -> misfits.add(Text.of("blocks.toMend", "problem", error)));
        if (errors.size() > MISFITS_SHOWN) {
            misfits.add(Text.of("blocks.moreToMend"));
        }
        return misfits;
    }
}
