package org.tieline.area.kind;

import org.tieline.text.Text;

/**
 * A kind of term in the power balance, such as thermal output or pumping.
 *
 * @param id its word in dispatch.csv, and before {@code _gwh} in summary.json
 * @param title its heading in the report
 * @param layer its place among the plants of a stacked chart, the lowest at the bottom; 0 for what is not a plant
 */
public record PowerKind(String id, Text title, Role role, Colour colour, int layer) {
    public static final PowerKind DEMAND = new PowerKind("demand", Text.of("term.demand"), Role.GIVEN, Colour.BLACK, 0);
    public static final PowerKind IMPORT =
            new PowerKind("import", Text.of("term.netImport"), Role.GIVEN, Colour.PURPLE, 0);

    /** Whether its terms are assets, under the names that the user gave them. tieline names any other term. */
    public boolean isOfAssets() {
        return role == Role.SUPPLY || role == Role.LOAD;
    }

    /**
     * What a term does in the balance. Its sign there, the bounds on imports and its place in charts follow from this.
     */
    public enum Role {
        /** Power that the area's assets give. */
        SUPPLY,
        /** Demand that is not served, which counts as supply. */
        SHORTAGE,
        /** Power that the area's assets draw for a purpose, so that it may be worth importing. */
        LOAD,
        /** Power that is thrown away. It is never worth importing. */
        DUMP,
        /** Demand and net import, which no asset decides. */
        GIVEN
    }
}
