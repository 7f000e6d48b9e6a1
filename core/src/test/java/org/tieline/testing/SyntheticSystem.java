package org.tieline.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A seeded hydro-thermal system of any size, in weekly stages. Its areas lie on a chain with some chords, and each has
 * its own mix of thermal plants, cascades and wet season.
 *
 * @param plants thermal plants in each area, which has about half as many hydro plants
 */
public record SyntheticSystem(int areas, int stages, int blocks, int plants, long seed) {
    private static final double WEEK = 168;
    private static final double WEEKS_PER_YEAR = 52;

    public Tables tables() {
        var random = new Random(seed);
        var tables = new Tables()
                .row("study", "setting", "name", "value", this + " (synthetic)")
                .row("study", "setting", "discount_rate", "value", 0.1);
        for (int k = 0; k < stages; k++) {
            for (int b = 0; b < blocks; b++) {
                // The peak is the shortest block.
                tables.row(
                        "periods",
                        "stage",
                        "w" + (k + 1),
                        "block",
                        "b" + (b + 1),
                        "hours",
                        WEEK * (b + 1) / (blocks * (blocks + 1) / 2.0));
            }
        }
        for (int a = 0; a < areas; a++) {
            tables.row("areas", "name", name(a));
            if (a > 0) {
                link(tables, random, a - 1, a);
            }
            if (a > 3 && random.nextDouble() < 0.55) {
                link(tables, random, a - 2 - random.nextInt(Math.min(a - 1, 8)), a);
            }
            area(tables, random, "areas/" + name(a) + "/");
        }
        return tables;
    }

    private static void link(Tables tables, Random random, int from, int to) {
        tables.row(
                "links",
                "name",
                name(from) + "-" + name(to),
                "from",
                name(from),
                "to",
                name(to),
                "max_mw",
                100 + 50 * random.nextInt(5),
                "loss",
                0.01 * random.nextInt(1, 4));
    }

    private void area(Tables tables, Random random, String folder) {
        double peak = random.nextDouble(400, 1400);
        double hydroShare = random.nextDouble(0.15, 0.8);
        double wetSeason = random.nextDouble();
        double fuel = random.nextDouble(0.8, 1.3);
        for (int g = 0; g < plants; g++) {
            tables.row(
                    folder + "thermal",
                    "name",
                    "T" + (g + 1),
                    "max_mw",
                    peak * (1.25 - 0.6 * hydroShare) / plants * random.nextDouble(0.5, 1.5),
                    "cost_per_mwh",
                    fuel * (25 + 85.0 * (g + random.nextDouble()) / plants));
        }
        int rivers = Math.max(1, plants / 2);
        int lakes = (rivers + 1) / 2;
        double[] inflow = new double[rivers];
        for (int h = 0; h < rivers; h++) {
            double productivity = random.nextDouble(0.8, 2.2);
            double flow = 0.7 * peak * hydroShare / rivers / productivity;
            boolean lake = h < lakes;
            double volume = flow * 0.0036 * WEEK * random.nextDouble(6, 20);
            inflow[h] = lake ? flow : flow / 3;
            tables.row(
                    folder + "hydro",
                    "name",
                    "H" + (h + 1),
                    "downstream",
                    h + lakes < rivers ? "H" + (h + lakes + 1) : null,
                    "mw_per_m3s",
                    productivity,
                    "max_m3s",
                    flow * random.nextDouble(1.5, 2.5),
                    "min_hm3",
                    lake ? volume / 5 : null,
                    "max_hm3",
                    lake ? volume : null,
                    "initial_hm3",
                    lake ? 0.75 * volume : null);
        }
        for (int k = 0; k < stages; k++) {
            var cells = new ArrayList<Object>(List.of("stage", "w" + (k + 1)));
            double season = 1 + 0.7 * Math.sin(2 * Math.PI * (k / WEEKS_PER_YEAR + wetSeason));
            for (int h = 0; h < rivers; h++) {
                cells.addAll(List.of("H" + (h + 1), inflow[h] * season * random.nextDouble(0.8, 1.2)));
            }
            tables.row(folder + "inflows", cells.toArray());
            for (int b = 0; b < blocks; b++) {
                tables.row(
                        folder + "demand",
                        "stage",
                        "w" + (k + 1),
                        "block",
                        "b" + (b + 1),
                        "demand_mw",
                        peak * (1 - 0.6 * b / blocks) * random.nextDouble(0.92, 1.02));
            }
        }
    }

    private static String name(int area) {
        return String.format(Locale.ROOT, "A%02d", area + 1);
    }

    @Override
    public String toString() {
        return areas + "x" + stages + "x" + blocks + "x" + plants;
    }
}
