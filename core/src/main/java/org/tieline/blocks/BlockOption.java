package org.tieline.blocks;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Text;

/** One {@code --block} option, such as {@code peak=18-22} or {@code peak=mon-fri:7-9,18-22}. */
final class BlockOption {
    static final int MINUTES_A_DAY = 24 * 60;
    static final int DAYS = 7;

    private static final Pattern NAMED = Pattern.compile("(?s)([\\p{L}\\p{N}][^=\\p{Cc}]{0,59})=(.{1,500})");
    private static final String CLOCK = "(\\d\\d?)(?:[:h]([0-5]\\d)|h)?";
    private static final Pattern HOURS = Pattern.compile(CLOCK + "-" + CLOCK + "(?!\\d)");
    private static final Pattern WEEKDAYS = Pattern.compile("([a-z]+)(?:-([a-z]+))?");
    private static final Pattern BETWEEN = Pattern.compile("[ ,:;@/+&]+");
    private static final List<Pattern> DAY_NAMES = Stream.of(
                    "mon(day)?|lun(es)?|seg(unda)?",
                    "tue(s|sday)?|mar(tes)?|ter(ca)?",
                    "wed(nesday)?|mie(rcoles)?|qua(rta)?",
                    "thu(rs?|rsday)?|jue(ves)?|qui(nta)?",
                    "fri(day)?|vie(rnes)?|sex(ta)?",
                    "sat(urday)?|sab(ado)?",
                    "sun(day)?|dom(ingo)?")
            .map(Pattern::compile)
            .toList();

    /** Days of the week, or minutes of the day, that were listed together. */
    private record Listed(boolean ofDays, BitSet members) {}

    private final String text;
    private final String name;
    private final List<Listed> lists = new ArrayList<>();

    BlockOption(String text) {
        this.text = text;
        Matcher parts = NAMED.matcher(text.strip());
        if (!parts.matches()) {
            throw refusal(Text.of("blocks.noName"));
        }
        name = Spelling.trim(parts.group(1));
        read(Spelling.bare(parts.group(2))
                .replace("-feira", "")
                .replaceAll("\\bweekdays?\\b", "mon-fri")
                .replaceAll("\\bweekends?\\b", "sat-sun")
                .replaceAll(" ?[-–] ?| (to|a) ", "-"));
        if (lists.isEmpty() || (lists.size() > 1 && lists.size() % 2 == 1)) {
            throw refusal(Text.of("blocks.unclearDays"));
        }
    }

    String name() {
        return name;
    }

    /** Its minutes of the week, counted from the start of Monday. */
    BitSet minutes() {
        var week = new BitSet();
        for (int i = 0; i < lists.size(); i += 2) {
            List<Listed> pair = lists.subList(i, Math.min(i + 2, lists.size()));
            BitSet minutes = members(pair, false, MINUTES_A_DAY);
            members(pair, true, DAYS).stream()
                    .forEach(day -> minutes.stream().forEach(minute -> week.set(day * MINUTES_A_DAY + minute)));
        }
        return week;
    }

    /** The days or the minutes of a pair of lists. If it names none, all count. */
    private static BitSet members(List<Listed> pair, boolean ofDays, int count) {
        var all = new BitSet();
        all.set(0, count);
        return pair.stream()
                .filter(list -> list.ofDays() == ofDays)
                .map(Listed::members)
                .findFirst()
                .orElse(all);
    }

    private void read(String spans) {
        for (int at = 0; at < spans.length(); ) {
            String left = spans.substring(at);
            Matcher hours = HOURS.matcher(left);
            Matcher days = WEEKDAYS.matcher(left);
            Matcher between = BETWEEN.matcher(left);
            if (hours.lookingAt()) {
                addHours(minute(hours.group(1), hours.group(2)), minute(hours.group(3), hours.group(4)));
                at += hours.end();
            } else if (days.lookingAt()) {
                int last = day(Objects.requireNonNullElse(days.group(2), days.group(1)));
                add(true, day(days.group(1)), last + 1, DAYS);
                at += days.end();
            } else if (between.lookingAt()) {
                at += between.end();
            } else {
                throw refusal(Text.of("blocks.notASpan", "text", Spelling.quote(left)));
            }
        }
    }

    private void addHours(int from, int to) {
        if (from == to || (from == MINUTES_A_DAY && to == 0)) {
            throw refusal(Text.of("blocks.emptySpan"));
        }
        add(false, from, to, MINUTES_A_DAY);
    }

    /** Adds a span, which goes round past the end if it does not end after its start. */
    private void add(boolean ofDays, int from, int to, int count) {
        if (lists.isEmpty() || lists.get(lists.size() - 1).ofDays() != ofDays) {
            lists.add(new Listed(ofDays, new BitSet()));
        }
        BitSet members = lists.get(lists.size() - 1).members();
        members.set(from, from < to ? to : count);
        members.set(0, from < to ? 0 : to);
    }

    private int minute(String hour, @Nullable String minutes) {
        int minute = 60 * Integer.parseInt(hour) + (minutes == null ? 0 : Integer.parseInt(minutes));
        if (minute > MINUTES_A_DAY) {
            throw refusal(Text.of("blocks.badHour"));
        }
        return minute;
    }

    private int day(String word) {
        for (DayOfWeek day : DayOfWeek.values()) {
            if (DAY_NAMES.get(day.getValue() - 1).matcher(word).matches()) {
                return day.getValue() - 1;
            }
        }
        throw refusal(Text.of("blocks.notAWeekday", "word", Spelling.quote(word)));
    }

    private InputException refusal(Text cause) {
        return new InputException(Text.of("blocks.badOption", "text", Spelling.shorten(text), "cause", cause));
    }
}
