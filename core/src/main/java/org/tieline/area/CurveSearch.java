package org.tieline.area;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.lp.Solution;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;
import org.tieline.protocol.Signal;

/** Answers a curve signal with LPs alone: it lays pieces of the curve around its last answer, ever narrower. */
final class CurveSearch {
    private static final int MAX_SOLVES = 20;

    /** From here on solves are cold, since a warm HiGHS can overlook very narrow pieces. */
    private static final int WARM_SOLVES = 12;

    private final Subproblem subproblem;
    private final Border border;
    private final PowerBalance power;
    private final Signal.Curve curve;

    CurveSearch(Subproblem subproblem, Signal.Curve curve) {
        this.subproblem = subproblem;
        this.curve = curve;
        border = subproblem.border();
        power = subproblem.model().power();
    }

    Answer answer() {
        int periods = border.periods();
        double range = IntStream.range(0, periods)
                .mapToDouble(t -> border.weights()[t] * (most(t) - least(t)))
                .sum();
        double precision = range > 0 ? curve.slack() / range : 0;
        double[] centre = IntStream.range(0, periods)
                .mapToDouble(t -> border.clip(curve.target()[t], t))
                .toArray();
        double[] priceStep = new double[periods];
        Arrays.fill(priceStep, 50 * precision);
        for (int solves = 1; ; solves++) {
            if (solves > WARM_SOLVES) {
                subproblem.forgetBasis();
            }
            Optional<Solution> found = subproblem.take(piecesAround(centre, priceStep));
            if (found.isEmpty()) {
                return Answer.infeasible();
            }
            Solution solution = found.get();
            centre = subproblem.imports(solution);
            double[] miss = new double[periods];
            if (slack(solution, centre, miss) <= curve.slack()) {
                return subproblem.answer(Answer.Kind.MET, solution);
            }
            if (solves == MAX_SOLVES) {
                return subproblem.answer(Answer.Kind.LOOSE, solution);
            }
            double rms = Math.sqrt(Arrays.stream(miss).map(m -> m * m).average().orElse(0));
            Arrays.setAll(priceStep, t -> Math.max(precision, 0.05 * (miss[t] + rms)));
        }
    }

    private Subproblem.Offer piecesAround(double[] centre, double[] priceStep) {
        Subproblem.Offer offer = subproblem.offer();
        for (int period = 0; period < centre.length; period++) {
            int t = period;
            offer.base(t, centre[t]);
            double width = Math.max(priceStep[t] / curve.slope()[t], subproblem.resolution());
            Subproblem.PIECES.split(
                    width,
                    centre[t] - border.lo()[t],
                    border.hi()[t] - centre[t],
                    (k, midpoint, lower, upper) ->
                            offer.piece(t, k, curve.priceAt(centre[t] + midpoint, t), lower, upper));
        }
        return offer;
    }

    /**
     * The most by which another plan could beat this one at the prices s that the answer implies. With marginal costs
     * m, cost(x′) ≥ cost(x) − Σ w·m·(x′ − x), so that is the largest Σ w·(m − s)·(x′ − x) over the imports x′.
     *
     * @param miss receives |m − s| in the periods where it counts
     */
    private double slack(Solution solution, double[] imports, double[] miss) {
        double[] implied = curve.pricesAt(imports, border);
        double slack = 0;
        for (int t = 0; t < imports.length; t++) {
            double error = subproblem.marginalCost(solution, t) - implied[t];
            double room = Math.max(0, error > 0 ? most(t) - imports[t] : imports[t] - least(t));
            miss[t] = room > subproblem.resolution() ? Math.abs(error) : 0;
            slack += border.weights()[t] * Math.abs(error) * room;
        }
        return slack;
    }

    private double least(int t) {
        return border.clip(power.leastImport(t), t);
    }

    /** No implied price makes it pay to import more, only to dump it. */
    private double most(int t) {
        return border.clip(power.mostUsefulImport(t), t);
    }
}
