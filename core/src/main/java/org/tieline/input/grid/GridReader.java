package org.tieline.input.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.container.TableSet;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.NameIndex;
import org.tieline.input.schema.Schema;
import org.tieline.input.schema.Spelling;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Row;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.input.time.TimelineLabels;
import org.tieline.input.time.TimelineReader;
import org.tieline.model.study.Area;
import org.tieline.model.study.BorderRiver;
import org.tieline.model.study.Bus;
import org.tieline.model.study.Corridor;
import org.tieline.model.study.Grid;
import org.tieline.model.study.Link;
import org.tieline.model.study.Settings;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Reads the public part of a study. */
public final class GridReader {
    /**
     * The public part as read. If it had errors, the grid holds placeholders, and serves only to go on and check the
     * areas' tables. A name is looked up only in a table that was read in full, since one mistake would else be reported
     * at every row that it touches.
     */
    public record Read(
            Grid grid, TimelineLabels labels, boolean hasAllAreas, boolean hasAllBuses, boolean hasAllRivers) {}

    private GridReader() {}

    /** The error for a name, given in quotes, that should be an area's. */
    public static Problem notAnArea(String name) {
        return Problem.of("gridInput.notAnArea", "name", name);
    }

    public static Read read(StudySource source, Problems problems) {
        TableSet top = source.top();
        problems.add(top.found());
        Settings settings = SettingsReader.read(top.table(Schema.STUDY, problems), source.name());
        TimelineLabels labels = TimelineReader.read(top, settings.discountRate(), problems);
        InputTable areaTable = top.table(Schema.AREAS, problems);
        if (areaTable.rows().size() > Limits.AREAS) {
            problems.add(Limits.tooManyAreas(areaTable.place()));
            problems.stopOnErrors();
        }
        List<Area> areas = areaTable.isUnderstood() ? areas(areaTable) : List.of();
        NameIndex areaNames = areas.isEmpty() ? new NameIndex(List.of()) : areaTable.names();
        int errorsBefore = problems.count();
        InputTable busTable = limited(top.table(Schema.BUSES, problems), Limits.BUSES, Text.of("limits.buses"));
        List<Bus> buses = BusReader.read(busTable, areas, areaNames);
        boolean hasAllBuses = !areas.isEmpty() && busTable.isUnderstood() && problems.count() == errorsBefore;
        InputTable linkTable = top.table(Schema.LINKS, problems);
        limit(
                linkTable,
                linkTable.rows().stream()
                        .filter(row -> row.has(Schema.REACTANCE))
                        .count(),
                Limits.LOAD_FLOW_LINKS,
                Text.of("limits.loadFlowLinks"));
        InputTable corridorTable =
                limited(top.table(Schema.CORRIDORS, problems), Limits.CORRIDORS, Text.of("limits.corridors"));
        InputTable riverTable = limited(top.table(Schema.RIVERS, problems), Limits.RIVERS, Text.of("limits.rivers"));
        var series = new SeriesOverrides(
                top.table(Schema.SERIES, problems),
                List.of(linkTable, corridorTable, riverTable),
                labels,
                (row, column) -> true);
        List<Link> links = new LinkReader(hasAllBuses ? buses : List.of(), areaNames, series, labels).read(linkTable);
        List<Corridor> corridors = CorridorReader.read(corridorTable, linkTable, series, labels);
        List<BorderRiver> rivers = RiverReader.read(riverTable, areas, areaNames, series);
        if (problems.count() == 0) {
            BusReader.warnOfUnlinked(busTable, buses, links);
        }
        return new Read(
                new Grid(settings, labels.timeline(), areas, buses, links, corridors, rivers),
                labels,
                !areas.isEmpty(),
                hasAllBuses,
                riverTable.isUnderstood() && rivers.size() == riverTable.rows().size());
    }

    private static InputTable limited(InputTable table, int most, Text things) {
        limit(table, table.rows().size(), most, things);
        return table;
    }

    private static void limit(InputTable table, long count, int most, Text things) {
        if (count > most) {
            table.problems().add(Limits.tooMany(table.place(), most, things));
            table.problems().stopOnErrors();
        }
    }

    private static List<Area> areas(InputTable table) {
        var areas = new ArrayList<Area>();
        var folders = new HashMap<String, String>();
        for (Row row : table.rows()) {
            var area = new Area(row.name(), row.isYes(Schema.TRANSIT));
            areas.add(area);
            if (area.transit() || area.name().isEmpty()) {
                continue;
            }
            String name = Spelling.quote(area.name());
            String twin = folders.putIfAbsent(Spelling.loose(area.name()), area.name());
            boolean portable = FileNames.isNameOnWindows(area.name());
            if (!FileNames.isName(area.name())) {
                row.error(Schema.NAME, Problem.of("gridInput.areaName", "name", name));
            } else if (!portable) {
                row.warning(Schema.NAME, Problem.of("gridInput.areaNameOnWindows", "name", name));
            } else if (twin != null && !twin.equals(area.name())) {
                row.warning(
                        Schema.NAME, Problem.of("gridInput.twinAreas", "name", name, "other", Spelling.quote(twin)));
            }
        }
        if (areas.stream().allMatch(Area::transit)) {
            table.problems().error(table.place(), Problem.of("gridInput.allTransit"));
        }
        return areas;
    }
}
