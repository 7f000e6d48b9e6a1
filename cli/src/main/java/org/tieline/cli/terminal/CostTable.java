package org.tieline.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tieline.api.Account;
import org.tieline.api.EnergyBalance;
import org.tieline.api.Summary;
import org.tieline.report.shared.Savings;
import org.tieline.text.Text;

/** Prints each area's costs and energies, as in the paper's Table 4, and then the run's totals and status. */
public final class CostTable {
    private static final Text UNKNOWN = Text.literal("-");

    record Figure(Text heading, String unit, boolean isMoney, Function<Account, Optional<Double>> value) {}

    private CostTable() {}

    /**
     * Prints the table and the lines below it.
     *
     * @param energy the balances of the areas whose private results may be read
     */
    public static void print(Printer out, Summary summary, Map<String, EnergyBalance> energy) {
        out.line(Text.literal(summary.study()));
        printAreas(out, summary.areas(), summary.currency(), energies(summary, energy));
        printOutcome(out, summary);
    }

    /** Prints a row for each area and one of totals: the accounts, then some energies, then the net import. */
    static void printAreas(Printer out, List<Account> areas, String currency, List<Figure> energies) {
        double largest = areas.stream()
                .mapToDouble(area -> Math.max(Math.abs(area.grossCost()), Math.abs(area.netCost())))
                .max()
                .orElse(0);
        int thousands = largest >= 1e12 ? 3 : largest >= 1e9 ? 2 : largest >= 1e6 ? 1 : 0;
        String unit = List.of("", "k", "M", "G").get(thousands) + (thousands == 0 ? "" : " ") + currency;
        List<Figure> figures = figures(unit, energies);

        var rows = new ArrayList<List<?>>();
        rows.add(row(Text.of("terminal.area"), figures, Figure::heading));
        rows.add(row("", figures, Figure::unit));
        BiFunction<Figure, Double, Text> show = (figure, value) ->
                figure.isMoney() ? Terminal.number(value / Math.pow(1000, thousands), 0) : Terminal.number(value, 1);
        for (Account area : areas) {
            rows.add(row(
                    area.name(),
                    figures,
                    figure -> figure.value()
                            .apply(area)
                            .map(value -> show.apply(figure, value))
                            .orElse(UNKNOWN)));
        }
        rows.add(row(
                Text.of("terminal.total"),
                figures,
                figure -> total(areas, figure)
                        .map(value -> show.apply(figure, value))
                        .orElse(UNKNOWN)));
        out.blankLine();
        out.table(rows);
        out.blankLine();
    }

    private static List<Figure> figures(String unit, List<Figure> energies) {
        var figures = new ArrayList<>(List.of(
                new Figure(Text.of("terminal.gross"), unit, true, area -> Optional.of(area.grossCost())),
                new Figure(Text.of("terminal.payments"), unit, true, area -> Optional.of(area.payments())),
                new Figure(Text.of("terminal.rent"), unit, true, area -> Optional.of(area.congestionIncome())),
                new Figure(Text.of("terminal.net"), unit, true, area -> Optional.of(area.netCost())),
                new Figure(Text.of("terminal.savings"), unit, true, area -> Optional.ofNullable(area.savings()))));
        figures.addAll(energies);
        figures.add(new Figure(Text.of("terminal.import"), "GWh", false, area -> Optional.of(area.importGwh())));
        return figures;
    }

    private static List<Figure> energies(Summary summary, Map<String, EnergyBalance> energy) {
        var figures = new ArrayList<Figure>();
        BiFunction<Text, ToDoubleFunction<EnergyBalance>, Figure> gwh = (heading, part) -> new Figure(
                heading,
                "GWh",
                false,
                area -> Optional.ofNullable(energy.get(area.name()))
                        .map(part::applyAsDouble)
                        .filter(value -> !value.isNaN()));
        figures.add(gwh.apply(Text.of("terminal.demand"), EnergyBalance::demandGwh));
        figures.add(gwh.apply(Text.of("terminal.thermal"), EnergyBalance::thermalGwh));
        figures.add(gwh.apply(Text.of("terminal.hydro"), EnergyBalance::hydroGwh));
        // These columns are not in the paper's table. Each is shown only where the energies would not add up without
        // it.
        Stream.of(
                        gwh.apply(Text.of("terminal.renewable"), EnergyBalance::renewableGwh),
                        gwh.apply(Text.of("terminal.pump"), EnergyBalance::pumpGwh),
                        gwh.apply(Text.of("terminal.battery"), EnergyBalance::batteryGwh),
                        gwh.apply(Text.of("terminal.charge"), EnergyBalance::chargeGwh),
                        gwh.apply(Text.of("terminal.deficit"), EnergyBalance::deficitGwh),
                        gwh.apply(Text.of("terminal.excess"), EnergyBalance::excessGwh))
                .filter(figure -> summary.areas().stream()
                        .anyMatch(area -> figure.value().apply(area).orElse(0.0) > 1e-6))
                .forEach(figures::add);
        return figures;
    }

    private static Optional<Double> total(List<Account> areas, Figure figure) {
        List<Optional<Double>> values = areas.stream().map(figure.value()).toList();
        return values.stream().allMatch(Optional::isPresent)
                ? values.stream().flatMap(Optional::stream).reduce(Double::sum)
                : Optional.empty();
    }

    private static List<?> row(Object first, List<Figure> figures, Function<Figure, ?> cell) {
        return Stream.concat(Stream.of(first), figures.stream().map(cell)).toList();
    }

    private static void printOutcome(Printer out, Summary summary) {
        String currency = summary.currency();
        Double isolated = summary.isolatedCost();
        Double savings = summary.savings();
        out.line(Text.of("terminal.totalCost", "cost", Terminal.money(summary.totalCost()), "currency", currency));
        out.line(Text.of(
                "terminal.lowerBound",
                "bound",
                Terminal.money(summary.lowerBound()),
                "currency",
                currency,
                "gap",
                Terminal.percent(summary.gap())));
        if (isolated == null || savings == null) {
            out.line(Text.of("terminal.savingsUnknown"));
        } else {
            out.line(Savings.of(summary)
                    .share()
                    .map(share -> Text.of(
                            "terminal.savedShare",
                            "savings",
                            Terminal.money(savings),
                            "currency",
                            currency,
                            "share",
                            Terminal.percent(share),
                            "isolated",
                            Terminal.money(isolated)))
                    .orElse(Text.of("terminal.saved", "savings", Terminal.money(savings), "currency", currency)));
        }
        out.line(Text.of("terminal.prices", "settled", summary.pricesSettled()));
        out.line(Text.of(
                "terminal.ending",
                "status",
                Terminal.status(summary.status().toString()),
                "rounds",
                summary.rounds(),
                "method",
                summary.method(),
                "seconds",
                Terminal.number(summary.seconds(), 1)));
        // Scripts know the column by its heading, so it keeps that name.
        out.line(Text.of("terminal.rentNote"));
    }
}
