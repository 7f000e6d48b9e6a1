package org.tieline.coordinator;

import java.util.Arrays;
import java.util.Objects;
import org.tieline.protocol.PriceBand;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.function.UnaryOperator;
import java.util.List;
import java.util.Collections;
import org.tieline.solver.lp.Units;
import java.util.Optional;
import org.tieline.protocol.Signal;
/**
 * The rounds after the cost is proven, which go on until the prices pass a {@link PriceCheck}.
 *
 * <p>Each takes one proximal step, and sends three curves through its prices and flows. The cost needs no more fixes, and
 * a large study no longer pays for its bounds, so these rounds are far quicker than those before.
 */
final class Settling implements Strategy {
    static double D(String k,double d){Double v=Dbg.P.get(k); return v==null?d:v;}

    /**
     * What is carried to the next round.
     *
     * @param bounding what a small study's bounds carry, and the slopes
     * @param residuals the largest after each of these rounds
     * @param failedChecks for each check that the prices have failed, how many of these rounds had gone before
     */
    record Carried(Stabilized.Carried bounding, List<Double> residuals, List<Integer> failedChecks) implements Memory {
        /** What the first of these rounds starts from, whichever method proved the cost. */
        static Carried after(Memory memory, Network network) {
            return memory instanceof Carried settling
                    ? settling
                    : new Carried(
                            memory instanceof Stabilized.Carried stabilized
                                    ? stabilized
                                    : new Stabilized.Carried(List.of(), List.of(), null, Penalty.first(network), List.of(), null),
                            List.of(),
                            List.of());
        }
    }

    private final Network network;
    private final Bundle bundle;
    private final List<List<Signal>> sent;
    private final Carried carried;
    private final double share;
    private final Bounds bounds;
    private final Stabilized.Carried bounding;
    private final Slopes slopes;

    /** Whether this round's signals were curves around a step, so that their answers tell how far off it was. */
    private final boolean aroundStep;

    private final double residualCost;
    private final ProximalStep step;
    private final double[] residuals;

    /**
     * Takes the step.
     *
     * @param share the price tolerance
     */
    Settling(Network network, Bundle bundle, Bounds earlier, List<List<Signal>> sent, Memory memory, double share, int threads) {
        this.network = network;
        this.bundle = bundle;
        this.sent = sent;
        this.share = share;
        carried = Carried.after(memory, network);
        Stabilized.Carried before = carried.bounding();
        Slopes last = before.slopes();
        aroundStep = last != null;
        double[][] prices = aroundStep
                ? network.each(o -> middleCurve(o).price()).toArray(double[][]::new)
                : network.ofOperators(earlier.proof().prices());
        Units units = network.unitsAt(network.each(bundle::last), prices);
        // The method that proved the cost has already put this round's answers into the bounds.
        if (memory instanceof Carried && !FlowProgram.isLarge(network)) {
            var solved = new BundleBounds(network, bundle, sent, before, units, Stabilized.MEMORY).solve(earlier, threads);
            bounds = earlier.with(solved.second().proof()).with(solved.first().plan());
            bounding = before.with(solved.first().points(), solved.second().cuts());
        } else {
            bounds = earlier;
            bounding = before;
        }
        PriceBand usual = PriceBand.of(PriceBand.USUAL_SHARE, prices);
        slopes = steepEnough(
                last == null
                        ? Slopes.from(network, new Survey(network).reach(bundle), prices)
                        : last.adapt(network, network.each(o -> bundle.replies(o, sent.get(o)))),
                prices,
                usual);
        residualCost = aroundStep ? residualCost(usual) : Math.max(0, bounds.distance());
        double least = IntStream.range(0, network.operators()).mapToDouble(o -> leastSlack(o, prices[o], usual)).sum();
        step = step(units, Math.max(D("ss",.3) * residualCost, least));
        residuals = residuals();
        if (Dbg.hook.get()!=null) Dbg.hook.get().accept(step.position().prices(), new double[]{largestResidual(), Math.sqrt(Arrays.stream(residuals).map(x->x*x).average().orElse(0))}); //DBG
        if (Boolean.getBoolean("dbg")) System.out.printf("   res %.3g%n", largestResidual()); //DBG
    }

    private Signal.Curve middleCurve(int operator) {
        return (Signal.Curve) sent.get(operator).get(sent.get(operator).size() - 1);
    }

    /** Flat slopes let flows drift along ties that are too close to matter, and keep prices from jumping a gap between plants. */
    private Slopes steepEnough(Slopes adapted, double[][] prices, PriceBand usual) {
        double least = Math.min(D("lomax",.3), D("lo",.03) * Math.pow(D("gr",1.5), carried.residuals().size()));
        return adapted.with(network.table(o -> t -> {
            double unit = usual.around(prices[o][t]) / usual.share() / adapted.reach()[o];
            return Slopes.clamp(adapted.slope()[o][t], least * unit, D("hi",1000) * unit);
        }));
    }

    /** Σ w·(miss in price)·(miss in import) of the answers to the middle curves: about what the last step left to gain. */
    private double residualCost(PriceBand band) {
 double narrowest = IntStream.range(0, network.operators()).mapToDouble(o -> Arrays.stream(middleCurve(o).price()).map(band::around).min().orElseThrow()).min().orElseThrow();
        return network.totalWeight() * network.operators() * network.meanOfAll(o -> {
            Signal.Curve curve = middleCurve(o);
            double[] imports = bundle.last(o).imports();
            return t -> Math.pow(narrowest / band.around(curve.price()[t]), D("nb",1)) * curve.slope()[t] * Math.pow(imports[t] - network.border(o).clip(curve.target()[t], t), 2);
        });
    }

    private double leastSlack(int operator, double[] prices, PriceBand band) {
        double lightest = Arrays.stream(network.border(operator).weights()).min().orElseThrow() * network.periods();
return D("ls",1e-6) * Slopes.clamp(D("lw",10) * lightest, D("lf",.01) * network.totalWeight(), network.totalWeight()) * network.mean(t -> band.around(prices[t])) * slopes.reach()[operator];
    }

    private ProximalStep step(Units units, double slack) {
        int memory = (int) (network.operators() * network.periods() > Stabilized.VERY_LARGE ? D("smem",9) : D("mem",32));
        Plan best = Objects.requireNonNull(bounds.plan());
        // Once there are curves near the optimum, the best plan and cuts add something only where they are kept fresh.
        boolean withBest = !aroundStep || !FlowProgram.isLarge(network);
        List<ProximalStep.Model> models = network.each(o -> new ProximalStep.Model(
                Stream.concat(withBest ? Stream.of(best.points().get(o)) : Stream.empty(), bundle.newest(o).limit(memory).map(Vertex::point))
                        .toList(),
                Stream.concat(bundle.newestCuts(o).limit(memory), withBest ? bounding.binding().stream().skip(o).limit(1) : Stream.empty())
                        .toList()));
        return ProximalStep.solve(network, models, slopes.times(network, D("k",3)), D("beta",.25), units, slack)
                .orElseGet(() -> ProximalStep.at(
                        network,
                        new Position(bounds.proof().prices(), new Routing(network, best, bounds.proof().prices()).flows())));
    }

    /**
     * By period, in bands: the furthest that an area's marginal cost, or its next price, is from the price that it was
     * sent. No period is weighted, since a planner reads the price of a short block as closely as any.
     */
    private double[] residuals() {
        if (!aroundStep) {
            return network.series(t -> Float.MAX_VALUE);
        }
        PriceBand band = PriceBand.of(share, step.position().prices());
        double[][] misses = network.table(o -> {
            Signal.Curve curve = middleCurve(o);
            double[] marginal = curve.pricesAt(bundle.last(o).imports(), network.border(o));
            double[] next = step.prices()[o];
            return t -> network.border(o).isOpen(t)
                    ? Math.max(D("rm",1)*Math.abs(marginal[t] - curve.price()[t]), Math.abs(next[t] - curve.price()[t])) / band.around(next[t])
                    : 0;
        });
        if (D("v",0)>0) { int bo=0,bt=0; for(int o=0;o<misses.length;o++)for(int t=0;t<misses[o].length;t++)if(misses[o][t]>misses[bo][bt]){bo=o;bt=t;} var c=middleCurve(bo); System.out.printf("W o%d t%d w %.2g p %.5g next %.5g y %.5g x %.5g rho %.2g own %.2g slack %.2g band %.2g met %s%n",bo,bt,network.weight(bt),c.price()[bt],step.prices()[bo][bt],c.target()[bt],bundle.last(bo).imports()[bt],c.slope()[bt],slopes.slope()[bo][bt],c.slack(),band.around(c.price()[bt]),bundle.newest(bo).limit(3).map(v->v.cut()!=null).toList());} //DBG
        return network.series(t -> Arrays.stream(misses).mapToDouble(own -> own[t]).max().orElse(0));
    }

    private double largestResidual() {
        return Arrays.stream(residuals).max().orElseThrow();
    }

    @Override
    public Bounds tighten(Bounds earlier) {
        return bounds;
    }

    @Override
    public Position position() {
        return step.position();
    }

    /** Whether the prices are near enough to be worth a check. One that fails costs rounds. */
    boolean isWorthChecking() {
        List<Integer> failed = carried.failedChecks();
        boolean rested = failed.isEmpty() || carried.residuals().size() + 1 >= failed.get(failed.size() - 1) + D("rest",2);
        return (failed.isEmpty() && isExact()) || (rested && largestResidual() <= (FlowProgram.isLarge(network) ? D("gate",1) : Math.min(1, D("sgate",.15) * Math.pow(D("gg",1.1), Math.max(0,carried.residuals().size()-5)))));
    }

    /** Bounds this close come from exact programs, whose prices and plan are often exact too. */
    private boolean isExact() {
        return bounds.distance() <= Math.max(1e-6 * Math.abs(bounds.upper()), bounds.rounding(network));
    }

    /** The prices and flows to check. An exact plan is tried first with the lower bound's prices, and then every other time. */
    Position candidate() {
        int failed = carried.failedChecks().size();
        if (!isExact() || failed % 2 == 1) {
            return step.position();
        }
        double[][] prices = failed == 0 ? bounds.proof().prices() : step.position().prices();
        return new Position(prices, new Routing(network.actual(), Objects.requireNonNull(bounds.plan()), prices).flows());
    }

    /** By period, whether its prices are still on the move. Periods lean on each other, so this marks generously. */
    boolean[] moving() {
        boolean[] marks = new boolean[residuals.length];
        for (int t = 0; t < marks.length; t++) {
            marks[t] = residuals[t] > 0.1;
        }
        return marks;
    }

    /** Rounds are cheap in a small study, so its first checks ask for more than the tolerance does. */
    PriceBand spread(PriceBand band) {
        return FlowProgram.isLarge(network) || carried.failedChecks().size() >= D("nf",2)
                ? new PriceBand(D("spread",.5) * band.share(), D("fl",.25) * band.floor())
                : new PriceBand(D("sspread",.2) * band.share(), D("sfl",.01) * band.floor());
    }

    /** ρ, [operator][period]. */
    double[][] slopes() {
        return slopes.slope();
    }

    /** Empty if the prices have stalled. */
    @Override
    public Optional<Move> move(Bounds latest) {
        List<Double> history = Stream.concat(carried.residuals().stream(), Stream.of(largestResidual())).toList();
        if (hasStalled(history, 25) || carried.failedChecks().size() >= 12) {
            return Optional.empty();
        }
        PriceBand usual = PriceBand.of(PriceBand.USUAL_SHARE, step.position().prices());
        double[][] market = MarketSlopes.of(network, slopes.slope(), step.position().prices(), usual);
        return Optional.of(new Move(
                network.each(o -> signals(o, market[o], usual)),
                new Carried(bounding.with(slopes), history, carried.failedChecks())));
    }

    /** The least residual must halve every so often, so the rounds cannot go on without end. */
    static boolean hasStalled(List<Double> residuals, int patience) {
        int recent = residuals.size() - patience;
        return recent > 0
                && Collections.min(residuals.subList(recent, residuals.size())) >= Collections.min(residuals.subList(0, recent)) / 2;
    }

    private List<Signal> signals(int o, double[] market, PriceBand usual) {
        double[] price = step.prices()[o];
        double part = slopes.reach()[o] / Arrays.stream(slopes.reach()).sum();
        double slack = Math.max(D("as",.02) * residualCost * part, leastSlack(o, price, usual));
        double g=D("g",1); int mode=(int)D("mode",7);
        double[] mid=network.series(t->market[t]);
        double[] top=network.series(t->D("top",1000)*usual.around(price[t])/usual.share()/slopes.reach()[o]);
        return Stream.of(
                        (mode&1)>0?network.series(t -> Math.min(top[t], D("st",30) * mid[t])):null,
                        (mode&2)>0?network.series(t -> mid[t] / D("flat",10)):null,
                        (mode&8)>0?slopes.slope()[o]:null,
                        network.series(t->Math.min(top[t],mid[t]))).filter(x->x!=null)
                .<Signal>map(slope -> new Signal.Curve(price, step.targets()[o], slope, slack))
                .toList();
    }

    /**
     * The move to go on with after a failed check. Where the areas' wishes could not all be met, a price must jump a gap
     * between plants that a sliver of power keeps it from crossing, and steeper curves make it jump.
     */
    static Move afterFailedCheck(Network network, Move move, boolean[] conflicts) {
        var carried = (Carried) move.memory();
        Slopes slopes = Objects.requireNonNull(carried.bounding().slopes());
        UnaryOperator<double[]> steeper = slope -> network.series(t -> conflicts[t] ? D("boost",3) * slope[t] : slope[t]);
        return new Move(
                network.each(o -> move.signals().get(o).stream()
                        .map(Signal.Curve.class::cast)
                        .<Signal>map(curve -> new Signal.Curve(curve.price(), curve.target(), steeper.apply(curve.slope()), curve.slack()))
                        .toList()),
                new Carried(
                        carried.bounding().with(slopes.with(Arrays.stream(slopes.slope()).map(steeper).toArray(double[][]::new))),
                        carried.residuals(),
                        Stream.concat(carried.failedChecks().stream(), Stream.of(carried.residuals().size())).toList()));
    }

}
