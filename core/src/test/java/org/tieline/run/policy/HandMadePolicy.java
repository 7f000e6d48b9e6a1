package org.tieline.run.policy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.api.Account;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.policy.BentLimit;
import org.tieline.protocol.policy.Fan;
import org.tieline.protocol.policy.PolicyIteration;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.results.SmallStudy;
import org.tieline.text.Language;

/**
 * A finished policy whose every figure is set by hand, to test what is written of it. It has three half-years and four
 * simulations. West has a lake, and East has a deficit.
 */
final class HandMadePolicy {
    /** A name that a spreadsheet would run, and a page would take for markup. */
    static final String LAKE = "=Lake <b>, upper";

    PolicyOptions options =
            new PolicyOptions(PolicyOptions.Method.CENTRAL, 0, 0.05, false, 4, 1, Double.POSITIVE_INFINITY, 1);
    PolicyOutcome.Status status = PolicyOutcome.Status.CONVERGED;
    double[] costs = {1000.1234567890123, 2000, 3000, 6000};
    List<BentLimit> bent = List.of();
    List<BentLimit> bentRivers = List.of();
    Map<String, byte[]> saved = Map.of("pooled/policy.bin", "learnt".getBytes(StandardCharsets.UTF_8));

    private final StudyReader.Contents study;

    HandMadePolicy(Path folder) {
        study = StudyReader.readAll(StudyReader.open(SmallStudy.pair()
                .with("periods.csv", "stage,hours", "2030-H1,4380", "2030-H2,4380", "2031-H1,4380")
                .with("areas/West/demand.csv", "stage,demand_mw", "2030-H1,100", "2030-H2,100", "2031-H1,100")
                .with("areas/East/demand.csv", "stage,demand_mw", "2030-H1,80", "2030-H2,80", "2031-H1,80")
                .writeTo(folder)));
    }

    HandMadePolicy with(PolicyOptions.Method method, double riskWeight, long seed) {
        options = new PolicyOptions(method, riskWeight, 0.25, false, 4, seed, Double.POSITIVE_INFINITY, 1);
        return this;
    }

    /** In stage k the four simulations have size × (k + 1) × 0, 1, 2 and 5. */
    private static Fan fan(double size) {
        Fan fan = Fan.ofLength(3);
        for (int k = 0; k < 3; k++) {
            double step = size * (k + 1);
            fan.put(k, new double[] {0, step, 2 * step, 5 * step});
        }
        return fan;
    }

    FinishedPolicy finished() {
        boolean central = options.method() == PolicyOptions.Method.CENTRAL;
        var outcome = new PolicyOutcome(
                status,
                List.of(
                        new PolicyIteration(1, central ? 2100.0 : null, 4000, 0.5),
                        new PolicyIteration(2, central ? 2900.0 : null, 3100, 1)),
                central ? 2900.0 : null,
                List.of("2001", "2002"),
                costs,
                List.of(fan(10), fan(20)),
                List.of(fan(2)),
                List.of(),
                List.of(),
                fan(100),
                List.of(
                        new Account("West", 2000, -900, 50, 1050, 1500.0, 450.0, -7),
                        new Account("East", 1000, 1000, 50, 1950, 2500.0, 550.0, 7)),
                bentRivers);
        AreaOutcome.Disclosed told = central ? null : new AreaOutcome.Disclosed(70, 12);
        return new FinishedPolicy(
                study.grid(), options, outcome, study.areas(), List.of(west(told), east(told)), List.of(), saved, 1);
    }

    private AreaOutcome west(AreaOutcome.Disclosed told) {
        double[] levels = IntStream.range(0, AreaOutcome.LEVELS)
                .mapToDouble(level -> 10 + 9 * level)
                .toArray();
        double[] values = IntStream.range(0, AreaOutcome.LEVELS)
                .mapToDouble(level -> 5000 - 500 * level)
                .toArray();
        double[] none = DoubleStream.generate(() -> Double.NaN)
                .limit(AreaOutcome.LEVELS)
                .toArray();
        var lake = new AreaOutcome.Lake(
                LAKE,
                40,
                fan(5),
                new double[][] {levels, levels, levels},
                new double[][] {values, values, none},
                new double[] {250, 0, 250});
        List<List<AreaOutcome.FutureCut>> cuts = List.of(
                List.of(
                        new AreaOutcome.FutureCut(50_000, new double[] {5000}),
                        new AreaOutcome.FutureCut(-0.125, new double[] {0})),
                List.of(new AreaOutcome.FutureCut(700, new double[] {35})),
                List.of());
        return new AreaOutcome(
                "West",
                fan(100),
                List.of(lake),
                List.of(new AreaOutcome.Energy(PowerKind.DEMAND, fan(1))),
                new double[3][4],
                bent,
                bent.isEmpty() ? 0 : 77,
                cuts,
                told);
    }

    private static AreaOutcome east(AreaOutcome.Disclosed told) {
        double[][] deficits = {{0, 0, 0, 4}, {0, 0, 2, 6}, {8, 0, 0, 0}};
        return new AreaOutcome(
                "East",
                fan(0),
                List.of(),
                List.of(new AreaOutcome.Energy(PowerKind.DEMAND, fan(2))),
                deficits,
                List.of(),
                0,
                List.of(List.of(), List.of(), List.of()),
                told);
    }

    Path writeTo(Path target) throws IOException {
        PolicyResults.of(finished()).write(target, Language.EN);
        return target;
    }
}
