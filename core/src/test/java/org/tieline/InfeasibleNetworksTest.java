package org.tieline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.api.InfeasibleException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.testing.SyntheticGrid;
import org.tieline.testing.SyntheticSystem;
import org.tieline.testing.Tables;

/**
 * The river Lempa flows from A's Secret Dam to B, and 10 m³/s reach the dam in each stage of 100 hours. The first line
 * of a failure is public, and the others are told only to whoever holds all the data.
 */
class InfeasibleNetworksTest {
    @TempDir
    Path scratch;

    private static Tables valley(int least, int most) {
        return new Tables()
                .table("study", "setting,value", "format,2")
                .table("periods", "stage,hours", "t1,100", "t2,100")
                .table("areas", "name", "A", "B")
                .table("links", "name,from,to,max_mw", "North,A,B,500", "South,B,A,500")
                .table("corridors", "name,max_mw,North", "Slack,900,1")
                .table("rivers", "name,from,to,min_m3s,max_m3s", "Lempa,A,B," + least + "," + most)
                .table("areas/A/demand", "stage,demand_mw", "t1,0", "t2,0")
                .table("areas/A/thermal", "name,max_mw,cost_per_mwh", "Secret Coal,400,20")
                .table("areas/A/hydro", "name,downstream,mw_per_m3s", "Secret Dam,Lempa,1")
                .table("areas/A/inflows", "stage,Secret Dam", "t1,10", "t2,10")
                .table("areas/B/demand", "stage,demand_mw", "t1,50", "t2,50")
                .table("areas/B/hydro", "name", "Lempa");
    }

    /** B must pump with 100 MW, which only A has. */
    private static Tables pumping() {
        return valley(0, 50).table("areas/B/channels", "name,from,min_m3s,pump_mw_per_m3s", "Secret Pump,Lempa,10,10");
    }

    private List<String> assertNamed(Method method, Tables tables, String inPublic, String inPrivate) {
        Study study = Study.read(tables.write(scratch));
        List<String> lines = catchThrowableOfType(
                        InfeasibleException.class,
                        () -> study.solve(Options.defaults().withMethod(method)))
                .getMessage()
                .lines()
                .toList();
        assertThat(lines.get(0)).endsWith(inPublic).doesNotContain("Secret", "Slack");
        assertThat(lines).contains(inPrivate);
        return lines;
    }

    @ParameterizedTest
    @EnumSource
    void aTreatyFlowThatTheUpstreamAreaLacksTheWaterFor(Method method) {
        assertNamed(
                method,
                valley(25, 50),
                "own limits and to the min_m3s of river Lempa.",
                "River Lempa cannot carry min_m3s 25 in t1: 15 m³/s short.");
    }

    @ParameterizedTest
    @EnumSource
    void aTreatyFlowThatALakeCanKeepOnlyForAWhile(Method method) {
        Tables tables = valley(0, 50).table("series", "stage,Lempa.min_m3s", "t2,40");
        tables.rows("areas/A/hydro").get(0).putAll(Map.of("max_hm3", "100", "initial_hm3", "50"));
        assertNamed(
                method,
                tables,
                "the min_m3s of river Lempa.",
                "River Lempa cannot carry min_m3s 40 in t2: 20 m³/s short.");
    }

    @ParameterizedTest
    @EnumSource
    void aTreatyFlowThatTheDownstreamAreaCannotPass(Method method) {
        Tables tables = valley(8, 50).table("areas/A/channels", "name,from", "Secret Canal,Secret Dam");
        tables.rows("areas/B/hydro").get(0).put("max_spill_m3s", "5");
        assertNamed(
                method,
                tables,
                "the min_m3s of river Lempa.",
                "River Lempa cannot carry min_m3s 8 in t1: 3 m³/s short.");
    }

    @ParameterizedTest
    @EnumSource
    void aRiverThatIsALittleTooNarrow(Method method) {
        assertNamed(
                method,
                valley(0, 9),
                "the max_m3s of river Lempa.",
                "River Lempa cannot keep to max_m3s 9 in t1: 1 m³/s too much.");
    }

    @ParameterizedTest
    @EnumSource
    void aRiverThatIsFarTooNarrow(Method method) {
        assertNamed(
                method,
                valley(0, 4),
                "the limits of river Lempa.",
                "River Lempa cannot keep to max_m3s 4 in t1: 6 m³/s too much.");
    }

    @ParameterizedTest
    @EnumSource
    void aCorridor(Method method) {
        Tables tables = pumping().table("corridors", "name,max_mw,North,South", "Border,70,1,-1");
        assertNamed(
                method,
                tables,
                "own limits and to corridor Border.",
                "Corridor Border cannot keep to max_mw 70 in t1: 30 MW too much.");
    }

    @ParameterizedTest
    @EnumSource
    void aCorridorInReverse(Method method) {
        Tables tables = pumping().table("corridors", "name,max_mw,max_reverse_mw,North,South", "Border,900,0,-1,1");
        assertNamed(
                method,
                tables,
                "corridor Border.",
                "Corridor Border cannot keep to max_reverse_mw 0 in t1: 100 MW too much.");
    }

    @Test
    void aCorridorThatOnlyBindsIsNotBlamedForATreatyFlow() {
        Tables tables = new SyntheticGrid(new SyntheticSystem(12, 4, 3, 15, 1), 100).tables();
        tables.rows("areas/A01/hydro").get(3).put("downstream", "Lempa");
        tables.row("areas/A02/hydro", "name", "Lempa")
                .table("rivers", "name,from,to,min_m3s,max_m3s", "Lempa,A01,A02,800,900")
                .table(
                        "corridors",
                        "name,max_mw," + tables.rows("links").get(20).get("name"),
                        "Slack,1,1");
        assertNamed(
                Method.STABILIZED,
                tables,
                "own limits and to the min_m3s of river Lempa.",
                "River Lempa cannot carry min_m3s 800 in w2, block b1: 800 m³/s short.");
    }

    @ParameterizedTest
    @EnumSource
    void aRiverWithRoomIsNotBlamedForALackOfPower(Method method) {
        Tables tables = pumping();
        tables.rows("areas/A/thermal").get(0).put("max_mw", "40");
        assertThat(assertNamed(
                        method,
                        tables,
                        "no area can spare it.",
                        "In area B, Secret Pump cannot carry min_m3s 10 in t1: 5 m³/s short."))
                .noneMatch(line -> line.startsWith("River"));
    }
}
