package org.tieline.blocks;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.blocks.TimeColumn.Stamp;
import org.tieline.input.schema.Column;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Row;
import org.tieline.text.Problem;

/** Puts the rows of an hourly table in order, and makes sure that they cover their time once, in equal steps. */
public final class HourlyClock {
    /** Which end of its step a row's time is. */
    public enum Marks {
        START,
        END
    }

    /**
     * What the user said about the times.
     *
     * @param marks null to tell from the times themselves
     * @param zone the clock to move times with an offset to; null to keep each as it is written
     */
    public record Reading(@Nullable Marks marks, @Nullable ZoneId zone) {}

    private static final int HOUR = 60;

    private final Column column;
    private final List<Stamp> stamps;
    private final int step;
    private final boolean marksEnds;
    private final @Nullable ZoneId zone;
    private final List<Problem> notes = new ArrayList<>();

    /** Reads the times, and stops if anything is wrong with them. */
    HourlyClock(TimeColumn times, Reading reading, Problems problems) {
        column = times.column();
        zone = reading.zone();
        stamps = new ArrayList<>(times.read());
        requireOffsetsAlike();
        problems.stopOnErrors();
        stamps.sort(Comparator.comparingLong(HourlyClock::minute));
        step = usualStep();
        if (HOUR % step != 0) {
            error(1, Problem.of("blocks.badStep", "step", step));
            problems.stopOnErrors();
        }
        marksEnds = marksEnds(reading.marks());
        requireEveryStep();
        problems.stopOnErrors();
    }

    /** A count of minutes, in which only times with no offset jump at a clock change. */
    private static long minute(Stamp stamp) {
        return stamp.time().toEpochSecond(Objects.requireNonNullElse(stamp.offset(), ZoneOffset.UTC)) / 60;
    }

    private long minutesBefore(int index) {
        return minute(stamps.get(index)) - minute(stamps.get(index - 1));
    }

    private boolean hasOffsets() {
        return stamps.get(0).offset() != null;
    }

    private void requireOffsetsAlike() {
        IntStream.range(0, size())
                .filter(i -> (stamps.get(i).offset() != null) != hasOffsets())
                .findFirst()
                .ifPresent(i -> error(i, Problem.of("blocks.someOffsets")));
        if (zone == null && stamps.stream().allMatch(stamp -> ZoneOffset.UTC.equals(stamp.offset()))) {
            row(0).warning(column, Problem.of("blocks.inUtc"));
        }
    }

    private int usualStep() {
        var counts = new TreeMap<Long, Integer>();
        IntStream.range(1, size()).forEach(i -> counts.merge(minutesBefore(i), 1, Integer::sum));
        return counts.tailMap(1L).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(usual -> (int) Math.min(usual.getKey(), Integer.MAX_VALUE))
                .orElse(HOUR);
    }

    private boolean marksEnds(@Nullable Marks told) {
        if (told != null) {
            return told == Marks.END;
        }
        if (stamps.stream().anyMatch(Stamp::isHour24)) {
            notes.add(Problem.of("blocks.upTo24"));
            return true;
        }
        LocalTime first = stamps.get(0).time().toLocalTime();
        boolean fillsWholeDays = first.equals(LocalTime.MIN.plusMinutes(step))
                && stamps.get(size() - 1).time().toLocalTime().equals(LocalTime.MIN);
        if (fillsWholeDays) {
            row(0).warning(column, Problem.of("blocks.toMidnight", "first", first));
        }
        return fillsWholeDays;
    }

    private void requireEveryStep() {
        for (int i = 1; i < size(); i++) {
            long apart = minutesBefore(i);
            LocalDateTime due = start(i - 1).plusMinutes(step);
            if (apart == 0 && isHourTwice(i - 1) && isClockChange(start(i), ClockChanges::repeatsHourFrom)) {
                notes.add(Problem.of("blocks.hourTwice", "start", show(start(i))));
                i += 2 * (HOUR / step - 1);
            } else if (apart == 0) {
                error(i, Problem.of("blocks.repeated", "row", row(i - 1).number(), "start", show(start(i))));
            } else if (apart == step + HOUR && isClockChange(due, ClockChanges::skipsHourFrom)) {
                notes.add(Problem.of("blocks.hourSkipped", "start", show(due)));
            } else if (apart % step != 0) {
                error(
                        i,
                        Problem.of(
                                "blocks.otherStep",
                                "apart",
                                apart,
                                "row",
                                row(i - 1).number(),
                                "step",
                                step));
            } else if (apart != step) {
                error(
                        i,
                        Problem.of(
                                "blocks.gap",
                                "row",
                                row(i - 1).number(),
                                "start",
                                show(due),
                                "end",
                                show(start(i)),
                                "step",
                                step));
            }
        }
    }

    /** Whether each step of the hour from a row on has two rows. */
    private boolean isHourTwice(int first) {
        int rows = 2 * HOUR / step;
        return first + rows <= size()
                && (first == 0 || minutesBefore(first) > 0)
                && IntStream.range(1, rows).allMatch(i -> minutesBefore(first + i) == (i % 2 == 0 ? step : 0));
    }

    /** Where times mark ends, some tables change the clock at the step's start, and others at its end. */
    private boolean isClockChange(LocalDateTime start, Predicate<LocalDateTime> change) {
        return !hasOffsets() && (change.test(start) || (marksEnds && change.test(start.plusMinutes(step))));
    }

    private void error(int index, Problem cause) {
        row(index).error(column, cause);
    }

    static String show(LocalDateTime time) {
        return time.toString().replace('T', ' ');
    }

    int size() {
        return stamps.size();
    }

    /** The minutes that each row stands for. */
    int step() {
        return step;
    }

    Row row(int index) {
        return stamps.get(index).row();
    }

    /** What the clock showed when a row's step began. */
    LocalDateTime start(int index) {
        Stamp stamp = stamps.get(index);
        LocalDateTime start = stamp.time().minusMinutes(marksEnds ? step : 0);
        return zone == null || stamp.offset() == null
                ? start
                : OffsetDateTime.of(start, stamp.offset())
                        .atZoneSameInstant(zone)
                        .toLocalDateTime();
    }

    /** The offset of the clock that the first row is read by; null if it has none of its own. */
    @Nullable
    ZoneOffset ownOffset() {
        return zone == null ? stamps.get(0).offset() : null;
    }

    /** How the times were understood, where that may not be obvious. */
    List<Problem> notes() {
        return notes;
    }
}
