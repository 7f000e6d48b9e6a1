package org.tieline.coordinator.stabilized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.api.TielineException;

class SideBySideTest {
    private static String fail() {
        throw new TielineException("HiGHS failed");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theGoodResultIsKeptWhenItsTwinFails(int threads) {
        assertThat(SideBySide.runOrReplace(
                        threads, SideBySideTest::fail, () -> "lower", () -> "old master", () -> "old lower"))
                .isEqualTo(new SideBySide<>("old master", "lower"));
        assertThat(SideBySide.runOrReplace(
                        threads, () -> "master", SideBySideTest::fail, () -> "old master", () -> "old lower"))
                .isEqualTo(new SideBySide<>("master", "old lower"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void twoFailuresAreASolverFailureAndNoMore(int threads) {
        assertThatThrownBy(() -> SideBySide.runOrReplace(
                        threads, SideBySideTest::fail, SideBySideTest::fail, () -> "", () -> ""))
                .isExactlyInstanceOf(TielineException.class)
                .hasMessageContaining("does not show that the study is infeasible");
    }
}
