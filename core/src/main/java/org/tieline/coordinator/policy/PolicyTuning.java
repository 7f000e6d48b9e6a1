package org.tieline.coordinator.policy;

/** The constants of the confidential method. None depends on a study's units or size. */
final class PolicyTuning {
    private static double p(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }

    static final double FIRST_REACH = p("reach", 0.15);
    static final double FIRST_ASK = p("ask", 0.5);
    static final double LEAST_REACH = 0.01;
    static final double REACH_GROWTH = p("growth", 3);
    static final double LEARNING_TOLERANCE = p("ltol", 1e-4);
    static final double SIMULATION_TOLERANCE = p("stol", 1e-6);
    static final int FIRST_PATHS = 8;
    static final int PATHS = (int) p("fpaths", 240);
    static final int LEVELS = (int) p("levels", 16);
    static final int ROUGH_ITERATIONS = (int) p("rough", 2);
    static final double LEVEL_POWER = p("power", 1.5);
    static final double STALLED = p("cstall", 0.002);
    static final int LEAST = (int) p("least", 0);
    static final double RHO = p("rho", 1);
    static final double DAMP = p("damp", 1);
    static final int ISOLATED_ITERATIONS = 45;

    private PolicyTuning() {}
}
