package org.tieline.cloud.lambda;

import java.util.Objects;

/** The variables that the templates give a function. */
public final class Environment {
    private Environment() {}

    public static String get(String name) {
        return Objects.requireNonNull(System.getenv(name), () -> "the template must set " + name);
    }
}
