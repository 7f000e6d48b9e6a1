package org.tieline.report.shared;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;
import org.tieline.api.Summary;
import org.tieline.model.study.Grid;
import org.tieline.output.NumberText;
import org.tieline.report.page.Block;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportText;
import org.tieline.report.page.SeriesStyle;
import org.tieline.text.Text;

/** Each operator's account, with a link to its own report. A transit area has no operator, and so gains nothing. */
public final class GainsSection {
    /** The least energy that the table can show. */
    private static final double LEAST_LOSS_GWH = 0.005;

    private GainsSection() {}

    static Page.Section of(Grid grid, Summary summary) {
        return of(grid, summary.areas(), summary.totalCost(), Savings.of(summary));
    }

    /** From every area's account, in the study's order, and the totals of the whole system. */
    public static Page.Section of(Grid grid, List<Account> areas, double totalCost, Savings all) {
        Account total = sum(areas, totalCost, all.isolated(), all.amount());
        var table = new AccountTable(
                Text.of("report.gains.table"),
                all.currency(),
                Stream.concat(areas.stream(), Stream.of(total)).toList());
        var bars = new ArrayList<Block.Bar>();
        for (int a : grid.operators()) {
            Account area = areas.get(a);
            String colour = SeriesStyle.ofArea(a).colour();
            table.rows().areaRow(Text.literal(area.name()), colour, href(area.name()), table.cells(area));
            if (area.savings() != null) {
                double savings = Savings.of(area, all.currency()).clear();
                bars.add(new Block.Bar(
                        Text.literal(area.name()),
                        colour,
                        savings,
                        table.money().cell(savings)));
            }
        }
        var notes = new ArrayList<>(
                List.of(Text.of("report.gains.net"), Text.of("report.gains.gross"), Text.of("report.gains.payments")));
        if (grid.hasSplitAreas()) {
            notes.add(Text.of("report.gains.buses"));
        }
        if (grid.isMeshed() && areas.stream().anyMatch(area -> area.congestionIncome() < 0)) {
            notes.add(Text.of("report.gains.negative"));
        }
        Account unowned = unowned(grid, areas, all);
        if (!table.money().cell(unowned.congestionIncome()).equals(table.money().cell(0.0))) {
            table.rows().row(Text.of("report.gains.unowned"), table.cells(unowned));
            notes.add(Text.of("report.gains.transit"));
        }
        if (total.importGwh() <= -LEAST_LOSS_GWH) {
            notes.add(Text.of("report.gains.losses"));
        }
        notes.add(Text.of("report.gains.opens"));
        var blocks = new ArrayList<Block>();
        blocks.add(table.rows().totalRow(table.cells(total)).unfolded());
        blocks.add(new Block.Paragraph(Text.join(" ", notes)));
        if (bars.stream().anyMatch(bar -> bar.value() != 0)) {
            bars.sort(Comparator.comparingDouble(Block.Bar::value).reversed());
            blocks.add(new Block.Bars(
                    Text.of("report.gains.bars", "unit", table.money().unit()), bars));
        }
        return new Page.Section("gains", Text.of("term.whoGains"), blocks);
    }

    /** Sentences on the operator that gains most from trade, and on any that lose. */
    static List<Text> winnersAndLosers(Grid grid, Summary summary) {
        ToDoubleFunction<Account> savings =
                area -> Savings.of(area, summary.currency()).clear();
        List<Account> ranked = Arrays.stream(grid.operators())
                .mapToObj(summary.areas()::get)
                .filter(area -> Savings.of(area, summary.currency()).matters())
                .sorted(Comparator.comparingDouble(savings).reversed())
                .toList();
        var sentences = new ArrayList<Text>();
        if (grid.operators().length > 1
                && summary.savings() != null
                && !ranked.isEmpty()
                && savings.applyAsDouble(ranked.get(0)) > 0) {
            sentences.add(Text.of(
                    "report.gains.winner",
                    "amount",
                    MoneyScale.words(savings.applyAsDouble(ranked.get(0)), summary.currency()),
                    "area",
                    ranked.get(0).name()));
        }
        List<String> losers = ranked.stream()
                .filter(area -> savings.applyAsDouble(area) < 0)
                .map(Account::name)
                .toList();
        if (!losers.isEmpty()) {
            sentences.add(Text.of("report.gains.losers", "areas", ReportText.names(losers)));
        }
        return sentences;
    }

    public static int decimals(List<Account> accounts) {
        double largest = 0;
        for (Account account : accounts) {
            largest = Math.max(largest, Math.max(Math.abs(account.grossCost()), Math.abs(account.netCost())));
        }
        return NumberText.moneyDecimals(largest);
    }

    /** The transit areas' accounts as one, which the table needs in order to add up. */
    private static Account unowned(Grid grid, List<Account> areas, Savings all) {
        List<Account> transit = IntStream.range(0, grid.areas().size())
                .filter(a -> grid.areas().get(a).transit())
                .mapToObj(areas::get)
                .toList();
        double net = transit.stream().mapToDouble(Account::netCost).sum();
        return sum(transit, net, null, all.amount() == null ? null : -net);
    }

    private static Account sum(List<Account> areas, double net, @Nullable Double isolated, @Nullable Double savings) {
        double gross = 0;
        double payments = 0;
        double income = 0;
        double imports = 0;
        for (Account area : areas) {
            gross += area.grossCost();
            payments += area.payments();
            income += area.congestionIncome();
            imports += area.importGwh();
        }
        return new Account("", gross, payments, income, net, isolated, savings, imports);
    }

    private static String href(String area) {
        return "areas/" + URLEncoder.encode(area, StandardCharsets.UTF_8).replace("+", "%20") + "/report.html";
    }
}
