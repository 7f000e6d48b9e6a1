package org.tieline.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.text.Text;

/** No plan meets all of the study's limits. */
public final class InfeasibleException extends TielineException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String area;

    /** The area is null where the areas are infeasible only together. */
    public InfeasibleException(String message, @Nullable String area) {
        this(Text.literal(message), area);
    }

    public InfeasibleException(Text text, @Nullable String area) {
        super(text);
        this.area = area;
    }

    /** The area that cannot meet its own limits; empty where the areas are infeasible only together. */
    public Optional<String> area() {
        return Optional.ofNullable(area);
    }
}
