package org.tieline.files;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tieline.api.InputException;

/** Collects what is wrong with a study, so that the user hears of many mistakes at once. */
final class Problems {
    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    void error(String place, String cause) {
        errors.add(place + ": " + cause + ".");
    }

    void warning(String place, String cause) {
        warnings.add(place + ": " + cause + ".");
    }

    /** Runs a part of the reading that may stop, and keeps its errors so that the other parts can go on. */
    <T> Optional<T> attempt(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (InputException e) {
            errors.addAll(e.problems());
            return Optional.empty();
        }
    }

    int count() {
        return errors.size();
    }

    /** Stops where later checks would only repeat the errors found since there were {@code count}. */
    void stopIfMoreThan(int count) {
        if (errors.size() > count) {
            throw new InputException(List.copyOf(errors));
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
