package org.tieline.area.kind;

import java.math.BigDecimal;
import org.tieline.solver.lp.Label;
import org.tieline.text.Text;

/**
 * A limit that may be missed at a cost, in the program that explains an infeasible area. The cheapest misses are the
 * ones reported, so a limit that the planner chose should cost less than a law of nature.
 *
 * @param sign 1 where the miss adds to the left side of the row, and −1 where it takes from it
 * @param cost of each unit missed
 * @param wording tells of a miss
 * @param inBlock whether the message names the block as well as the stage
 * @param scale how many of the message's units one unit of the row is
 */
public record SoftLimit(double sign, double cost, Wording wording, boolean inBlock, double scale) {
    /** The sentence for a limit that is missed in a period by an amount. */
    public interface Wording {
        Text of(Text period, Text amount);
    }

    /**
     * The wording of a sentence about one of an area's assets.
     *
     * @param key that of a sentence that may name the area, the asset, the limit, the period and the amount
     */
    public static Wording ofAsset(String key, Label.At at, double limit) {
        return (period, amount) -> Text.of(
                key,
                "area",
                at.label().owner(),
                "asset",
                at.label().asset(),
                "limit",
                show(limit),
                "period",
                period,
                "amount",
                amount);
    }

    /** A limit whose row is in the message's own unit. */
    public SoftLimit(double sign, double cost, Wording wording, boolean inBlock) {
        this(sign, cost, wording, inBlock, 1);
    }

    /** A limit's value as these messages show it. */
    public static Text show(double value) {
        return Text.number(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }
}
