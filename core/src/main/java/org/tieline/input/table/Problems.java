package org.tieline.input.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.input.schema.Limits;

/** Collects what is wrong with a study, so that the user hears of all mistakes at once. */
public final class Problems {
    private static final int MOST_KEPT = 1000;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int unlisted;

    public void error(String place, String cause) {
        addError(sentence(place, cause));
    }

    /** Counts an error without listing it, because there are already many like it. */
    void unlistedError() {
        unlisted++;
    }

    public void warning(String place, String cause) {
        if (warnings.size() < MOST_KEPT) {
            warnings.add(sentence(place, cause));
        }
    }

    private static String sentence(String place, String cause) {
        return place + ": " + cause + (cause.endsWith("?") ? "" : ".");
    }

    private void addError(String error) {
        if (isFull()) {
            unlisted++;
        } else {
            errors.add(error);
        }
    }

    boolean isFull() {
        return errors.size() >= MOST_KEPT;
    }

    public void add(InputException failure) {
        failure.problems().forEach(this::addError);
    }

    public void add(Problems others) {
        others.errors.forEach(this::addError);
        unlisted += others.unlisted;
        warnings.addAll(others.warnings);
    }

    /** Runs a part of the reading that may stop, and keeps its errors so that the other parts can go on. */
    public <T> Optional<T> attempt(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (InputException e) {
            add(e);
            return Optional.empty();
        }
    }

    public int count() {
        return errors.size() + unlisted;
    }

    public void stopOnErrors() {
        if (count() > 0) {
            Stream<String> rest = unlisted == 0
                    ? Stream.empty()
                    : Stream.of("There are " + Limits.count(unlisted) + " more problems like these.");
            throw new InputException(Stream.concat(errors.stream(), rest).toList());
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
