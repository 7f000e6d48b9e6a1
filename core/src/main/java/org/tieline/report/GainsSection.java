package org.tieline.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.tieline.api.Account;
import org.tieline.api.Summary;
import org.tieline.figures.Numbers;
import org.tieline.model.study.Grid;
import org.tieline.report.page.Block;
import org.tieline.report.page.Page;
import org.tieline.report.page.Pen;
import org.tieline.report.page.Table;

/** Each area's account, with a link to its own report. */
public final class GainsSection {
    private GainsSection() {}

    static Page.Section of(Grid grid, Summary summary) {
        int decimals = decimals(summary.areas());
        Table table = table("Costs by area", summary.currency());
        var bars = new ArrayList<Block.Bar>();
        for (int a = 0; a < summary.areas().size(); a++) {
            Account area = summary.areas().get(a);
            String colour = Pen.ofArea(a).colour();
            table.areaRow(
                    area.name(),
                    colour,
                    grid.areas().get(a).transit() ? null : href(area.name()),
                    cells(area, decimals));
            Double savings = area.savings();
            if (savings != null) {
                bars.add(new Block.Bar(area.name(), colour, savings, Numbers.grouped(savings, decimals)));
            }
        }
        table.totalRow(cells(total(summary), decimals)).unfolded();
        var blocks = new ArrayList<Block>();
        blocks.add(table);
        blocks.add(
                new Block.Text(
                        "Net cost = gross cost + payments − congestion income. Gross cost is that of an area's"
                                + " own plants, deficit and water. It pays for its net imports at its own price, and gets half of each"
                                + " of its links' rent. An area's name opens its private report, if you have that area's folder."));
        if (!bars.isEmpty()) {
            blocks.add(new Block.Bars("Savings over isolated operation (" + summary.currency() + ")", bars));
        }
        return new Page.Section("gains", "Who gains", blocks);
    }

    /** A table for rows of {@link #cells}. */
    public static Table table(String title, String currency) {
        return new Table(title, "Area")
                .columns(
                        currency, "Gross cost", "Payments", "Congestion income", "Net cost", "Isolated cost", "Savings")
                .columns("GWh", "Net import");
    }

    public static String[] cells(Account account, int decimals) {
        return new String[] {
            Table.cell(account.grossCost(), decimals),
            Table.cell(account.payments(), decimals),
            Table.cell(account.congestionIncome(), decimals),
            Table.cell(account.netCost(), decimals),
            Table.cell(account.isolatedCost(), decimals),
            Table.cell(account.savings(), decimals),
            Table.cell(account.importGwh(), Numbers.ENERGY_DECIMALS)
        };
    }

    public static int decimals(List<Account> accounts) {
        double largest = 0;
        for (Account account : accounts) {
            largest = Math.max(largest, Math.max(Math.abs(account.grossCost()), Math.abs(account.netCost())));
        }
        return Numbers.moneyDecimals(largest);
    }

    private static Account total(Summary summary) {
        double gross = 0;
        double payments = 0;
        double income = 0;
        double imports = 0;
        for (Account area : summary.areas()) {
            gross += area.grossCost();
            payments += area.payments();
            income += area.congestionIncome();
            imports += area.importGwh();
        }
        return new Account(
                "", gross, payments, income, summary.totalCost(), summary.isolatedCost(), summary.savings(), imports);
    }

    private static String href(String area) {
        return "areas/" + URLEncoder.encode(area, StandardCharsets.UTF_8).replace("+", "%20") + "/report.html";
    }
}
