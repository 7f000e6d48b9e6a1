package org.tieline.solver.lp;

/**
 * What a run of rows or columns stands for, in the study's own words.
 *
 * @param owner the area; empty for a link
 * @param asset the plant, channel or link; empty for the area as a whole
 */
public record Label(String owner, String asset, Role role) {
    public static final Label NONE = new Label("", "", Role.OTHER);

    /** The period of a row or column that belongs to the whole horizon. */
    public static final int NO_PERIOD = -1;

    /** The kinds of rows and columns in a study's LP. */
    public enum Role {
        POWER_BALANCE,
        WATER_BALANCE,
        MIN_OUTFLOW,
        OUTPUT,
        DEFICIT,
        EXCESS,
        VOLUME,
        INITIAL_VOLUME,
        TURBINED,
        SPILLED,
        FLOW,
        BELOW,
        ABOVE,
        FORWARD,
        REVERSE,
        OTHER
    }

    /** The label of one row or column: its meaning, and its period, which for a whole stage is the first. */
    public record At(Label label, int period) {}
}
