package org.tieline.input.schema;

import java.util.Locale;
import org.tieline.api.InputException;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** The largest input that is read. Each limit is checked before the memory that it guards is taken. */
public final class Limits {
    /** A CSV file, a zip or a workbook; also each file inside a zip or a workbook, unpacked. */
    public static final int FILE_BYTES = 50_000_000;

    public static final int UNPACKED_BYTES = 250_000_000;
    public static final int FILES = 20_000;
    public static final int ROWS = 500_000;
    public static final int CELLS = 5_000_000;
    public static final int AREAS = 200;
    public static final int BUSES = 5_000;
    /** Real grids have under two for each bus. Finding their loops can take time in the square of their number. */
    public static final int LOAD_FLOW_LINKS = 20_000;

    public static final int CORRIDORS = 1_000;
    public static final int RIVERS = 1_000;
    public static final int PERIODS_BY_SCENARIOS = 1_000_000;

    /** Columns × periods of one inflows.csv or series.csv, which are held as arrays. */
    public static final int SERIES_VALUES = 20_000_000;

    /** Assets × periods. A study this large would take more than 100 GB to solve. */
    public static final int ASSET_PERIODS = 100_000_000;

    /** The variables of an area's own model, and likewise its constraints. Their values then fit on one sheet. */
    public static final int MODEL_SIZE = 1_000_000;

    /** A spreadsheet's own limits. */
    public static final int COLUMNS = 16_384;

    public static final int CELL_CHARACTERS = 32_767;

    /** The most that one table may hold. */
    public record Size(int bytes, int rows, int cells) {
        public static final Size STUDY = new Size(FILE_BYTES, ROWS, CELLS);

        /** Results have a row for each period and each area or link, so a small study can have very many. */
        public static final Size RESULTS = new Size(2_000_000_000, Integer.MAX_VALUE, Integer.MAX_VALUE);

        public void requireBytes(String place, long size) {
            if (size > bytes) {
                throw new InputException(
                        Place.of(place),
                        Problem.of("limits.fileSize", "size", megabytes(size), "limit", megabytes(bytes)));
            }
        }
    }

    private Limits() {}

    public static void requireFileSize(String place, long bytes) {
        Size.STUDY.requireBytes(place, bytes);
    }

    /** The refusal of a table or an archive that has too many of something. */
    public static InputException tooMany(Place place, int limit, Text things) {
        return new InputException(place, Problem.of("limits.tooMany", "limit", limit, "things", things));
    }

    /** A grid with an area at each bus soon passes the limit, so the refusal tells another way. */
    public static InputException tooManyAreas(Place place) {
        return new InputException(
                place,
                Problem.of("limits.tooMany", "limit", AREAS, "things", Text.of("limits.areas"))
                        .advising(Text.of("limits.groupBuses", "limit", BUSES)));
    }

    /** Why a tree is too large, in words. */
    public static Problem treeTooLarge(long periods, long scenarios) {
        return Problem.of("limits.tree", "periods", periods, "scenarios", scenarios, "limit", PERIODS_BY_SCENARIOS);
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public static Text megabytes(long bytes) {
        return Text.number(count(-Math.floorDiv(-bytes, 1_000_000)) + " MB");
    }

    /** The running total of one study's unpacked bytes. */
    public static final class Budget {
        private long spent;

        public Budget copy() {
            var copy = new Budget();
            copy.spent = spent;
            return copy;
        }

        public void spend(String place, long bytes) {
            if (bytes > UNPACKED_BYTES - spent) {
                throw new InputException(
                        Place.of(place), Problem.of("limits.unpacked", "limit", megabytes(UNPACKED_BYTES)));
            }
            spent += bytes;
        }
    }
}
