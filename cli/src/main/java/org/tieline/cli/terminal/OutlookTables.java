package org.tieline.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import org.tieline.area.hydro.Release;
import org.tieline.output.NumberText;
import org.tieline.report.shared.GainsSection;
import org.tieline.results.own.AreaResults;
import org.tieline.results.own.FirstStage;
import org.tieline.results.own.Risk;
import org.tieline.text.Text;

/** Prints what a planner asks of a study with scenarios: what to do now, and how bad it can get. */
public final class OutlookTables {
    /** The most reservoirs to print for one area. Its report lists them all. */
    private static final int MOST_RESERVOIRS = 5;

    private OutlookTables() {}

    public static void print(Printer out, List<AreaResults> areas) {
        if (areas.isEmpty()) {
            return;
        }
        FirstStage first = areas.get(0).firstStage();
        String currency = areas.get(0).grid().settings().currency();
        out.blankLine();
        out.line(
                first.shared()
                        ? Text.of("terminal.now", "stage", first.stage())
                        : Text.of("terminal.notShared", "stage", first.stage()));
        printReleases(out, areas, currency);
        printExchanges(out, areas);
        out.blankLine();
        out.line(Text.of("terminal.howBad", "currency", currency));
        printRisks(out, areas);
    }

    private static void printReleases(Printer out, List<AreaResults> areas, String currency) {
        var rows = new ArrayList<List<?>>();
        rows.add(List.of(
                Text.of("terminal.reservoir"),
                Text.of("terminal.turbine"),
                Text.of("terminal.spill"),
                Text.of("terminal.endVolume"),
                Text.of("terminal.waterValue"),
                Text.of("terminal.channels"),
                Text.of("terminal.release"),
                Text.of("terminal.atEnd"),
                Text.of("terminal.asEnergy")));
        rows.add(List.of(
                "", "hm3", "hm3", "hm3", currency + "/hm3", "hm3", "hm3", Text.of("terminal.full"), currency + "/MWh"));
        for (AreaResults area : areas) {
            List<Release> releases = area.firstStage().releases();
            for (Release release : releases.subList(0, Math.min(MOST_RESERVOIRS, releases.size()))) {
                rows.add(List.of(
                        area.dispatch().area() + ": " + release.reservoir(),
                        number(release.turbinedHm3(), 1),
                        number(release.spilledHm3(), 1),
                        number(release.endHm3(), 1),
                        number(release.waterValuePerHm3(), 2),
                        number(release.channelledHm3(), 1),
                        number(release.totalHm3(), 1),
                        number(release.percentOfFull(release.endHm3()), 1),
                        number(release.waterValuePerMwh(), 2)));
            }
            if (releases.size() > MOST_RESERVOIRS) {
                Text more = Text.of(
                        "terminal.moreReservoirs",
                        "area",
                        area.dispatch().area(),
                        "count",
                        (releases.size() - MOST_RESERVOIRS));
                rows.add(List.of(more, "", "", "", "", "", "", "", ""));
            }
        }
        printIfAny(out, rows);
    }

    private static Text number(double value, int decimals) {
        return Double.isNaN(value) ? Text.literal("-") : Text.number(NumberText.grouped(value, decimals));
    }

    private static void printExchanges(Printer out, List<AreaResults> areas) {
        var rows = new ArrayList<List<?>>();
        rows.add(List.of(Text.of("terminal.area"), Text.of("terminal.netImport")));
        rows.add(List.of("", Text.of("terminal.meanMw")));
        for (AreaResults area : areas) {
            if (!area.firstStage().exchanges().isEmpty()) {
                rows.add(
                        List.of(area.dispatch().area(), number(area.firstStage().importMw(), 1)));
            }
        }
        printIfAny(out, rows);
    }

    private static void printRisks(Printer out, List<AreaResults> areas) {
        int decimals =
                GainsSection.decimals(areas.stream().map(AreaResults::account).toList());
        var rows = new ArrayList<List<?>>();
        rows.add(List.of(
                Text.of("terminal.area"),
                Text.of("terminal.chanceOf"),
                Text.of("terminal.grossCost"),
                Text.of("terminal.grossCost"),
                Text.of("terminal.netCost"),
                Text.of("terminal.netCost")));
        rows.add(List.of(
                "",
                Text.of("terminal.ofDeficit"),
                Text.of("terminal.mean"),
                Text.of("terminal.worst"),
                Text.of("terminal.mean"),
                Text.of("terminal.worst")));
        for (AreaResults area : areas) {
            boolean known = area.dispatch().isItemised();
            rows.add(List.of(
                    area.dispatch().area(),
                    known ? Text.number(NumberText.percent(area.risk().deficitProbability())) : "-",
                    number(area.account().grossCost(), decimals),
                    known ? number(area.risk().meanOfWorst(Risk.Future::grossCost), decimals) : "-",
                    number(area.account().netCost(), decimals),
                    known ? number(area.risk().meanOfWorst(Risk.Future::netCost), decimals) : "-"));
        }
        printIfAny(out, rows);
    }

    /** Prints a table, unless it has nothing below its two rows of headings. */
    private static void printIfAny(Printer out, List<List<?>> rows) {
        if (rows.size() > 2) {
            out.blankLine();
            out.table(rows);
        }
    }
}
