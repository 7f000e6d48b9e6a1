package org.tieline.report.shared;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.tieline.api.Account;
import org.tieline.api.Summary;
import org.tieline.model.study.Grid;
import org.tieline.output.NumberText;
import org.tieline.report.page.Block;
import org.tieline.report.page.Page;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.SeriesStyle;

/** Each area's account, with a link to its own report. */
public final class GainsSection {
    private GainsSection() {}

    static Page.Section of(Grid grid, Summary summary) {
        int decimals = decimals(summary.areas());
        ReportTable table = table("Costs by area", summary.currency());
        var bars = new ArrayList<Block.Bar>();
        for (int a = 0; a < summary.areas().size(); a++) {
            Account area = summary.areas().get(a);
            String colour = SeriesStyle.ofArea(a).colour();
            table.areaRow(
                    area.name(),
                    colour,
                    grid.areas().get(a).transit() ? null : href(area.name()),
                    cells(area, decimals));
            Double savings = area.savings();
            if (savings != null) {
                bars.add(new Block.Bar(area.name(), colour, savings, NumberText.grouped(savings, decimals)));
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

    /** An empty table of accounts, with the columns that {@link #cells} fills. */
    public static ReportTable table(String title, String currency) {
        return new ReportTable(title, "Area")
                .columns(
                        currency, "Gross cost", "Payments", "Congestion income", "Net cost", "Isolated cost", "Savings")
                .columns("GWh", "Net import");
    }

    public static String[] cells(Account account, int decimals) {
        return new String[] {
            ReportTable.cell(account.grossCost(), decimals),
            ReportTable.cell(account.payments(), decimals),
            ReportTable.cell(account.congestionIncome(), decimals),
            ReportTable.cell(account.netCost(), decimals),
            ReportTable.cell(account.isolatedCost(), decimals),
            ReportTable.cell(account.savings(), decimals),
            ReportTable.cell(account.importGwh(), NumberText.ENERGY_DECIMALS)
        };
    }

    public static int decimals(List<Account> accounts) {
        double largest = 0;
        for (Account account : accounts) {
            largest = Math.max(largest, Math.max(Math.abs(account.grossCost()), Math.abs(account.netCost())));
        }
        return NumberText.moneyDecimals(largest);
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
