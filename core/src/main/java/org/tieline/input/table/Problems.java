package org.tieline.input.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Collects what is wrong with a study, so that the user hears of all mistakes at once. */
public final class Problems {
    private static final int MOST_KEPT = 1000;

    private final Set<Text> errors = new LinkedHashSet<>();
    private final Set<Text> warnings = new LinkedHashSet<>();
    private final Set<Text> notes = new LinkedHashSet<>();
    private @Nullable Set<Text> recorded;
    private @Nullable Stated currency;
    private int unlisted;

    private record Stated(Place place, String code) {}

    public void error(Place place, Problem problem) {
        addError(problem.at(place).text());
    }

    /** Counts an error without listing it, because there are already many like it. */
    void unlistedError() {
        unlisted++;
    }

    public void warning(Place place, Problem problem) {
        warning(problem.at(place).text());
    }

    /** Adds a warning that is a whole sentence already. */
    public void warning(Text sentence) {
        keep(warnings, sentence);
        if (recorded != null) {
            keep(recorded, sentence);
        }
    }

    /** Tells of a conversion or a guess, which is no mistake. */
    public void note(Place place, Problem what) {
        notes.add(what.at(place).text());
    }

    private static void keep(Set<Text> kept, Text sentence) {
        if (kept.size() < MOST_KEPT) {
            kept.add(sentence);
        }
    }

    /** Takes a currency that a table states. A second one is an error, since money is never converted. */
    public void currency(Place place, String code) {
        if (currency == null) {
            currency = new Stated(place, code);
        } else if (!currency.code().equals(code)) {
            error(
                    place,
                    Problem.of(
                            "cells.secondCurrency",
                            "currency",
                            code,
                            "place",
                            currency.place(),
                            "other",
                            currency.code()));
        }
    }

    /** Runs a part of the reading, and returns the warnings that it gave. */
    public List<Text> warningsOf(Runnable part) {
        var own = new LinkedHashSet<Text>();
        recorded = own;
        try {
            part.run();
        } finally {
            recorded = null;
        }
        return List.copyOf(own);
    }

    private void addError(Text error) {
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
        failure.texts().forEach(this::addError);
    }

    public void add(Problems others) {
        others.errors.forEach(this::addError);
        unlisted += others.unlisted;
        others.warnings.forEach(this::warning);
        notes.addAll(others.notes);
        if (others.currency != null) {
            currency(others.currency.place(), others.currency.code());
        }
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
            Stream<Text> rest =
                    unlisted == 0 ? Stream.empty() : Stream.of(Text.of("cells.moreProblems", "count", unlisted));
            throw InputException.of(Stream.concat(errors.stream(), rest).toList());
        }
    }

    public List<Text> notes() {
        return List.copyOf(notes);
    }

    public List<Text> warnings() {
        return List.copyOf(warnings);
    }
}
