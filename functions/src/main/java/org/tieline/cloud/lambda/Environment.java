package org.tieline.cloud.lambda;

import java.util.Objects;
import org.tieline.run.memory.MemoryCaps;

/** The variables that the templates give a function. */
public final class Environment {
    private Environment() {}

    public static String get(String name) {
        return Objects.requireNonNull(System.getenv(name), () -> "the template must set " + name);
    }

    /** The function's MemorySize, which Lambda sets, in MiB. */
    public static MemoryCaps memory() {
        return MemoryCaps.of(Long.parseLong(get("AWS_LAMBDA_FUNCTION_MEMORY_SIZE")) << 20);
    }
}
