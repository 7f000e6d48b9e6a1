package org.tieline.cli.cloud;

import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Options;

/**
 * A price tolerance that the user chose. The API takes it as a number, or "off".
 *
 * @param share null for off
 */
public record PriceToleranceChoice(@Nullable Double share) {
    public static final String OFF = "off";

    @JsonValue
    public Object json() {
        return share == null ? OFF : share;
    }

    public Options applyTo(Options options) {
        return share == null ? options.withoutPriceTolerance() : options.withPriceTolerance(share);
    }
}
