package org.tieline.area.policy;

/** What a policy expects the stages after one to cost, by an area's own state, with all other state at its mean. */
interface LaterCost {
    /** How that cost changes with each entry of the state. */
    double[] slopes(int stage, double[] state);

    /** The cost, but for a constant of the stage. */
    double cost(int stage, double[] state);
}
