package org.tieline.run.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.api.Account;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.testing.RandomAssets;
import org.tieline.testing.RandomNetwork;
import org.tieline.testing.Tables;

/** Both methods on seeded studies with every kind of asset and network, against the LP of the whole tree. */
class RandomPoliciesTest {
    private static final List<String> YEARS = List.of("1990", "1991");
    private static final int SIMULATIONS = 24;

    @TempDir
    Path folder;

    private static Tables study(int seed) {
        return WholeTree.withoutScenarios(seed % 2 == 0 ? RandomAssets.of(seed) : RandomNetwork.of(seed));
    }

    /**
     * By default, seeds that have quotas, cascades, several buses, rivers and bent limits between them. With
     * {@code -Dpolicies=N}, the first N that have a history and three stages or more.
     */
    static IntStream seeds() {
        if (Integer.getInteger("policies") == null) {
            return IntStream.of(27, 40, 42, 60, 119, 122, 19);
        }
        return IntStream.iterate(1, seed -> seed + 1)
                .filter(seed -> {
                    Tables study = study(seed);
                    return study.rows("periods").stream()
                                    .anyMatch(row -> row.get("stage").equals("s3"))
                            && study.rows("areas").stream()
                                    .anyMatch(area -> !study.rows("areas/" + area.get("name") + "/history")
                                            .isEmpty());
                })
                .limit(Integer.getInteger("policies"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundIsTheTreesOptimum(int seed) {
        Path study = study(seed).write(folder.resolve("study"));
        Optional<Double> optimum =
                WholeTree.optimum(WholeTree.independent(study(seed), YEARS).write(folder.resolve("tree")));

        FinishedPolicy central = Policies.run(study, Policies.options(PolicyOptions.Method.CENTRAL, SIMULATIONS));

        FinishedPolicy confidential =
                Policies.run(study, Policies.options(PolicyOptions.Method.CONFIDENTIAL, SIMULATIONS));

        assertThat(bends(central))
                .as("a limit is bent just where the tree is infeasible")
                .isEqualTo(optimum.isEmpty());
        optimum.ifPresent(cost -> assertThat(central.outcome().lowerBound())
                .isBetween(cost - 1e-3 * Math.abs(cost) - 1e-6, cost + 1e-7 * Math.abs(cost) + 1e-6));
        double cost = central.outcome().expectedCost();
        assertThat(confidential.outcome().expectedCost()).isCloseTo(cost, within(0.01 * Math.abs(cost) + 1e-6));
        for (FinishedPolicy policy : List.of(central, confidential)) {
            assertThat(policy.outcome().status()).isEqualTo(PolicyOutcome.Status.CONVERGED);
            assertBalanced(policy);
        }
    }

    private static boolean bends(FinishedPolicy policy) {
        return !policy.outcome().bentRivers().isEmpty()
                || policy.areas().stream().anyMatch(area -> !area.bent().isEmpty());
    }

    /** The areas' own imports are those that the public flows bring, and their costs add up to the total. */
    private static void assertBalanced(FinishedPolicy policy) {
        List<Account> accounts = policy.outcome().accounts();
        for (AreaOutcome area : policy.areas()) {
            AreaOutcome.Energy imported = area.energy().stream()
                    .filter(energy -> energy.kind().equals(PowerKind.IMPORT))
                    .findFirst()
                    .orElseThrow();
            assertThat(Arrays.stream(imported.gwh().mean()).sum())
                    .isCloseTo(accounts.get(policy.grid().indexOf(area.area())).importGwh(), within(1e-4));
        }
        double size = accounts.stream()
                .mapToDouble(account -> Math.abs(account.grossCost()) + Math.abs(account.payments()))
                .sum();
        if (policy.outcome().bentRivers().isEmpty()) {
            assertThat(accounts.stream().mapToDouble(Account::netCost).sum())
                    .isCloseTo(policy.outcome().expectedCost(), within(1e-7 * size + 1e-6));
        }
    }
}
