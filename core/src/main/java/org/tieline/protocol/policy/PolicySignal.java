package org.tieline.protocol.policy;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/**
 * All that the coordinator sends an area while a confidential policy is made. A series has a value for each slot of one
 * stage: exchange after exchange, each by block.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({
    @JsonSubTypes.Type(PolicySignal.Prices.class),
    @JsonSubTypes.Type(PolicySignal.Imports.class),
    @JsonSubTypes.Type(PolicySignal.Levels.class),
    @JsonSubTypes.Type(PolicySignal.Curves.class),
    @JsonSubTypes.Type(PolicySignal.Alone.class)
})
public sealed interface PolicySignal {
    /** What a pass over the stages is for. */
    enum Pass {
        /** To find the states that the policy reaches. */
        FORWARD,
        /** To clear the market at each level, from the last stage back. */
        BACKWARD,
        /** To find the results. */
        SIMULATION
    }

    /**
     * A stage of a pass.
     *
     * @param paths how many it follows. In the first stage they are all one case
     */
    record Visit(Pass pass, int stage, int paths) {}

    /**
     * A situation in a stage.
     *
     * @param origin the path whose state it starts from, or on the way back, the level
     * @param year the index of the year drawn
     * @param nextGwh the system's stored energy that is expected at the stage's end, at which water is valued
     */
    record Case(int origin, int year, double nextGwh) {}

    /** In each case, what would you import at these prices, at what total cost with the later stages', and with how much energy stored? */
    record Prices(Visit visit, List<Case> cases, double[][] prices) implements PolicySignal {}

    /**
     * In each case, take these imports. What does the stage cost you, and how much energy have you stored at its end? On
     * the way back, add what the later stages cost you more than from your usual state at that stored energy, so that
     * the system's worst years can be told.
     */
    record Imports(Visit visit, List<Case> cases, double[][] imports) implements PolicySignal {}

    /**
     * A state in which a stage may start: the mean of some paths' states in the last pass forward.
     *
     * @param shift the share of the way by which every reservoir is then moved toward full, or below 0, toward empty
     */
    record Level(int[] paths, double shift) {}

    /** Keep these states as the stage's levels. How much energy have you stored in each? */
    record Levels(int stage, List<Level> levels) implements PolicySignal {}

    /**
     * What the other areas would ask for an area's import in one slot, as a staircase.
     *
     * @param edges rising imports, one more than there are steps
     * @param prices rising, on each step
     */
    record Curve(double[] edges, double[] prices) {}

    /**
     * The market in one year at one level.
     *
     * @param weight the year's weight in the later cost: its chance, or with risk, more for the system's worst years
     * @param curves by slot, all with as many steps. An area with several buses also pays, on one more curve for each
     *     block, for the sum of its buses' imports
     */
    record Market(int year, double weight, double nextGwh, List<Curve> curves) {}

    /**
     * The markets at one level.
     *
     * @param storedGwh the system's stored energy there
     */
    record Outlook(int level, double storedGwh, List<Market> markets) {}

    /** Work out what your state is worth as the stage starts, at each of these levels, which rise. Tell nothing. */
    record Curves(int stage, List<Outlook> outlooks) implements PolicySignal {}

    /** What would you pay on average with no links, under a policy of your own with up to so many iterations? */
    record Alone(int iterations) implements PolicySignal {}
}
