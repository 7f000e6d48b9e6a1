package org.tieline.area;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.area.Dispatch.Kind;
import org.tieline.model.study.Series;
import org.tieline.solver.lp.Label;
import org.tieline.solver.lp.LinearProgram;
import org.tieline.solver.lp.Solution;

/** For each period: thermal + renewable + hydro − pumping + deficit − excess + net import = demand. */
final class PowerBalance {
    /** One named part of the balance. */
    final class Term {
        private final String name;
        private final Kind kind;
        private final Sum mw = new Sum(rows.length);

        private Term(String name, Kind kind) {
            this.name = name;
            this.kind = kind;
        }

        /** Each unit of the column gives this much power, or takes it for a pump or an excess. */
        void put(int t, int column, double mwPerUnit) {
            boolean takes = kind == Kind.PUMP || kind == Kind.EXCESS;
            lp.put(rows[t], column, takes ? -mwPerUnit : mwPerUnit);
            mw.add(t, column, mwPerUnit);
            if (kind == Kind.PUMP) {
                mostLoad[t] += Math.max(0, mwPerUnit * lp.upper(column));
            } else if (!takes) {
                mostSupply[t] += mwPerUnit * lp.upper(column);
            }
        }

        String name() {
            return name;
        }

        Sum mw() {
            return mw;
        }
    }

    private final LinearProgram lp;
    private final String area;
    private final int[] rows;
    private final double[] demand;
    private final double[] mostLoad;
    private final double[] mostSupply;
    private final List<Term> terms = new ArrayList<>();

    PowerBalance(LinearProgram lp, String area, int periods, Series demandMw) {
        this.area = area;
        this.lp = lp;
        demand = IntStream.range(0, periods).mapToDouble(demandMw::at).toArray();
        Label label = label("", Label.Role.POWER_BALANCE);
        rows = IntStream.range(0, periods)
                .map(t -> lp.as(label, t).addRow(demand[t]))
                .toArray();
        mostLoad = demand.clone();
        mostSupply = new double[periods];
    }

    Label label(String asset, Label.Role role) {
        return new Label(area, asset, role);
    }

    Term term(String name, Kind kind) {
        var term = new Term(name, kind);
        terms.add(term);
        return term;
    }

    int row(int t) {
        return rows[t];
    }

    double demand(int t) {
        return demand[t];
    }

    /** Any import beyond this is dumped. */
    double mostUsefulImport(int t) {
        return mostLoad[t];
    }

    /** No plan imports less, or exports more. */
    double leastImport(int t) {
        return demand[t] - mostSupply[t];
    }

    List<Dispatch.Power> read(Solution solution, double[] imports) {
        var power = new ArrayList<Dispatch.Power>();
        power.add(new Dispatch.Power(Kind.DEMAND.toString(), Kind.DEMAND, demand));
        terms.forEach(term -> power.add(new Dispatch.Power(term.name, term.kind, term.mw.in(solution))));
        power.add(new Dispatch.Power(Kind.IMPORT.toString(), Kind.IMPORT, imports));
        return power;
    }
}
