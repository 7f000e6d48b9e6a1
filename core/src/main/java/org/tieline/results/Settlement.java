package org.tieline.results;

import java.util.ArrayList;
import java.util.List;
import org.tieline.api.Account;
import org.tieline.protocol.Outcome;
import org.tieline.study.Arc;
import org.tieline.study.Area;
import org.tieline.study.Grid;
import org.tieline.study.Timeline;

/** Who pays whom for the exchanges, at the final prices. */
final class Settlement {
    private Settlement() {}

    /**
     * Each area's account. The net costs add up to the total cost.
     *
     * @param grossCosts by operator
     */
    static List<Account> accounts(Grid grid, Outcome outcome, double[] grossCosts) {
        Timeline timeline = grid.timeline();
        double[][] imports = grid.netImports(outcome.flows());
        double[] income = congestionIncome(grid, outcome);
        var accounts = new ArrayList<Account>();
        int operator = 0;
        for (int a = 0; a < imports.length; a++) {
            Area area = grid.areas().get(a);
            double gross = area.transit() ? 0 : grossCosts[operator++];
            double payments = 0;
            for (int t = 0; !area.transit() && t < timeline.size(); t++) {
                payments += timeline.weight(t) * outcome.prices()[a][t] * imports[a][t];
            }
            double net = gross + payments - income[a];
            Double isolated = outcome.isolatedCosts().get(a);
            accounts.add(new Account(
                    area.name(),
                    gross,
                    payments,
                    income[a],
                    net,
                    isolated,
                    isolated == null ? null : isolated - net,
                    area.transit() ? 0 : timeline.gwh(imports[a])));
        }
        return accounts;
    }

    /** A link's rent is what arrives at the receiver's price, less what is sent at the sender's, less its own cost. */
    private static double[] congestionIncome(Grid grid, Outcome outcome) {
        double[] income = new double[grid.areas().size()];
        List<Arc> arcs = grid.arcs();
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            for (int t = 0; t < grid.timeline().size(); t++) {
                double rent = grid.timeline().weight(t) * outcome.flows()[k][t] * arc.margin(outcome.prices(), t);
                income[arc.from()] += rent / 2;
                income[arc.to()] += rent / 2;
            }
        }
        return income;
    }
}
