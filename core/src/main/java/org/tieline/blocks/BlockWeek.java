package org.tieline.blocks;

import static org.tieline.blocks.BlockOption.DAYS;
import static org.tieline.blocks.BlockOption.MINUTES_A_DAY;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tieline.api.InputException;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Text;

/** The load block that each minute of the week belongs to. */
public final class BlockWeek {
    private static final String REST = "rest";
    private static final int UNCLAIMED = -1;

    private final List<String> names = new ArrayList<>();
    private final int[] blocks = new int[DAYS * MINUTES_A_DAY];

    /** Reads the {@code --block} options. Those with the same name add up to one block. */
    public BlockWeek(List<String> options) {
        Arrays.fill(blocks, UNCLAIMED);
        options.forEach(option -> claim(new BlockOption(option)));
        Arrays.setAll(blocks, minute -> blocks[minute] == UNCLAIMED ? names.size() : blocks[minute]);
        names.add(REST);
    }

    private void claim(BlockOption option) {
        String name = Spelling.loose(option.name());
        if (name.equals(REST)) {
            throw new InputException(Text.of("blocks.restIsTaken", "name", option.name()));
        }
        int known = names.stream().map(Spelling::loose).toList().indexOf(name);
        int block = known < 0 ? names.size() : known;
        if (known < 0) {
            names.add(option.name());
        }
        option.minutes().stream().forEach(minute -> {
            if (blocks[minute] != UNCLAIMED && blocks[minute] != block) {
                throw new InputException(Text.of(
                        "blocks.overlap",
                        "first",
                        names.get(blocks[minute]),
                        "second",
                        option.name(),
                        "when",
                        describe(minute)));
            }
            blocks[minute] = block;
        });
    }

    private static Text describe(int minute) {
        return Text.of("blocks.weekTime", "day", minute / MINUTES_A_DAY + 1, "time", LocalTime.MIN.plusMinutes(minute));
    }

    String name(int block) {
        return names.get(block);
    }

    int blockAt(LocalDateTime time) {
        return blocks[minuteOf(time)];
    }

    /** How many minutes from a time on are in its block and on its day, up to {@code most}. */
    int minutesAlike(LocalDateTime time, int most) {
        int first = minuteOf(time);
        int count = 1;
        while (count < most && (first + count) % MINUTES_A_DAY != 0 && blocks[first + count] == blocks[first]) {
            count++;
        }
        return count;
    }

    private static int minuteOf(LocalDateTime time) {
        return (time.getDayOfWeek().getValue() - 1) * MINUTES_A_DAY + 60 * time.getHour() + time.getMinute();
    }
}
