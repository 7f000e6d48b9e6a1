package org.tieline.cloud.runs;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Options;

/**
 * A price tolerance that a user chose. In JSON it is a number, or "off".
 *
 * @param share null for off
 */
public record PriceTolerance(@Nullable Double share) {
    public static final String OFF = "off";

    /** The smallest share that is not taken as 0. DynamoDB cannot store a number much nearer to 0. */
    private static final double LEAST_SHARE = 1e-100;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static PriceTolerance ofJson(Object value) {
        if (value instanceof Number number) {
            double share = number.doubleValue();
            return new PriceTolerance(share >= 0 && share < LEAST_SHARE ? 0 : share);
        }
        if (!OFF.equals(value)) {
            throw new IllegalArgumentException("not a price tolerance: " + value);
        }
        return new PriceTolerance(null);
    }

    @JsonValue
    public Object json() {
        return share == null ? OFF : share;
    }

    Options applyTo(Options options) {
        return share == null ? options.withoutPriceTolerance() : options.withPriceTolerance(share);
    }
}
