package org.tieline.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tieline.study.Area;
import org.tieline.study.Grid;
import org.tieline.study.Link;
import org.tieline.study.Scenario;
import org.tieline.study.Series;
import org.tieline.study.Settings;
import org.tieline.study.Stage;
import org.tieline.study.Timeline;

/** Reads the public part of a study. */
final class GridReader {
    private GridReader() {}

    static Grid read(Source source, Problems problems) {
        Function<TableSpec, Table> tables =
                spec -> Table.read(spec, "", () -> source.publicTable(spec.name()), problems);
        Settings settings = settings(tables.apply(Schema.STUDY), source.name());
        Table periods = tables.apply(Schema.PERIODS);
        Table scenarioTable = tables.apply(Schema.SCENARIOS);
        Table areaTable = tables.apply(Schema.AREAS);
        Table linkTable = tables.apply(Schema.LINKS);
        Table series = tables.apply(Schema.SERIES);
        problems.stopIfMoreThan(0);

        List<Stage> stages = TimelineReader.stages(periods);
        List<Scenario> scenarios = TimelineReader.scenarios(scenarioTable, stages);
        List<Area> areas = areas(areaTable);
        Map<String, Integer> areaNames = areaTable.names();
        problems.stopIfMoreThan(0);

        var timeline = new Timeline(stages, scenarios, settings.discountRate());
        return new Grid(
                settings, timeline, areas, links(linkTable, areaNames, new Overrides(series, new Labels(timeline))));
    }

    private static Settings settings(Table table, String folderName) {
        var rows = new HashMap<String, Row>();
        for (Row row : table.rows()) {
            String name = row.text(Schema.SETTING);
            Row earlier = rows.putIfAbsent(name, row);
            if (earlier != null) {
                row.error(Schema.SETTING, "\"" + name + "\" is already set in row " + earlier.number());
            } else if (Schema.SETTINGS.stream()
                    .noneMatch(setting -> setting.name().equals(name))) {
                row.warning(Schema.SETTING, "\"" + name + "\" is not a setting, and is ignored");
            }
        }
        Function<Column, Optional<Row>> given =
                setting -> Optional.ofNullable(rows.get(setting.name())).filter(row -> row.has(Schema.VALUE));
        ToDoubleFunction<Column> number = setting -> given.apply(setting)
                .map(row -> row.number(Schema.VALUE, setting))
                .orElse(setting.fallback());
        given.apply(Schema.FORMAT)
                .filter(row -> number.applyAsDouble(Schema.FORMAT) > Schema.VERSION)
                .ifPresent(row -> row.error(Schema.VALUE, "this format needs a newer tieline"));
        return new Settings(
                given.apply(Schema.STUDY_NAME)
                        .map(row -> row.text(Schema.VALUE))
                        .orElse(folderName),
                given.apply(Schema.CURRENCY).map(row -> row.text(Schema.VALUE)).orElse(Schema.CURRENCY.whenBlank()),
                number.applyAsDouble(Schema.DISCOUNT_RATE),
                number.applyAsDouble(Schema.DEFICIT_COST),
                number.applyAsDouble(Schema.EXCESS_COST));
    }

    private static List<Area> areas(Table table) {
        var areas = new ArrayList<Area>();
        for (Row row : table.rows()) {
            var area = new Area(row.name(), row.isYes(Schema.TRANSIT));
            if (!area.transit() && !FileNames.isName(area.name())) {
                row.error(Schema.NAME, "\"" + area.name() + "\" cannot be the name of the area's folder");
            }
            areas.add(area);
        }
        if (areas.stream().allMatch(Area::transit)) {
            table.problems().error(table.place(), "every area is a transit area, so there is nothing to plan");
        }
        return areas;
    }

    private static List<Link> links(Table table, Map<String, Integer> areas, Overrides series) {
        table.names();
        var links = new ArrayList<Link>();
        for (Row row : table.rows()) {
            int from = row.reference(Schema.LINK_FROM, areas, "an area of areas.csv");
            int to = row.reference(Schema.LINK_TO, areas, "an area of areas.csv");
            if (from == to && from >= 0) {
                row.error(Schema.LINK_TO, "a link cannot end in the area where it starts");
            }
            Series max = series.of(row, Schema.LINK_MAX);
            links.add(new Link(
                    row.name(),
                    from,
                    to,
                    max,
                    series.of(row, Schema.MAX_REVERSE, max),
                    series.of(row, Schema.LINK_LOSS),
                    series.of(row, Schema.LINK_COST)));
        }
        series.rejectOthers();
        return links;
    }
}
