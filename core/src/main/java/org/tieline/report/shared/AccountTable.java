package org.tieline.report.shared;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;
import org.tieline.output.Numerals;
import org.tieline.output.UnitText;
import org.tieline.report.page.MoneyScale;
import org.tieline.report.page.ReportTable;
import org.tieline.report.page.ReportText;
import org.tieline.text.Text;

/** A table of accounts, in units that suit their size. */
public final class AccountTable {
    private final MoneyScale money;
    private final int energyDecimals;
    private final ReportTable rows;

    /** Makes a table that has no rows yet, for these accounts. */
    public AccountTable(Text title, String currency, List<Account> accounts) {
        money = MoneyScale.of(
                currency,
                accounts.stream()
                        .flatMap(AccountTable::amounts)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue));
        energyDecimals = ReportText.energyDecimals(accounts.stream().mapToDouble(Account::importGwh));
        rows = new ReportTable(title, Text.of("term.area"))
                .columns(
                        money.unit(),
                        Text.of("term.grossCost"),
                        Text.of("term.payments"),
                        Text.of("term.congestionIncome"),
                        Text.of("term.netCost"),
                        Text.of("term.isolatedCost"),
                        Text.of("term.savings"))
                .columns(UnitText.GWH, Text.of("term.netImport"));
    }

    public ReportTable rows() {
        return rows;
    }

    MoneyScale money() {
        return money;
    }

    public Text[] cells(Account account) {
        return Stream.concat(
                        amounts(account).map(money::cell),
                        Stream.of(Numerals.grouped(account.importGwh(), energyDecimals)))
                .toArray(Text[]::new);
    }

    private static Stream<@Nullable Double> amounts(Account account) {
        return Stream.of(
                account.grossCost(),
                account.payments(),
                account.congestionIncome(),
                account.netCost(),
                account.isolatedCost(),
                account.savings());
    }
}
