package org.tieline.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A small seeded study. Over a few seeds it uses every column; a few of them are infeasible. */
public final class RandomStudy {
    private final Random random;
    private final Tables tables = new Tables();
    private final List<String> stages = new ArrayList<>();
    private final Map<String, List<String>> blocks = new LinkedHashMap<>();
    private final List<String> branches = new ArrayList<>();

    private RandomStudy(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static Tables of(long seed) {
        var study = new RandomStudy(seed);
        study.calendar();
        study.network();
        return study.tables;
    }

    private void calendar() {
        tables.row("study", "setting", "discount_rate", "value", chance(0.5) ? 0.0 : between(0, 0.3));
        tables.row("study", "setting", "deficit_cost_per_mwh", "value", pick(List.of(300.0, 1000.0, 5000.0, 50000.0)));
        tables.row("study", "setting", "excess_cost_per_mwh", "value", pick(List.of(0.0, 50.0, 1000.0, 10000.0)));
        for (int k = 1, count = 1 + random.nextInt(4); k <= count; k++) {
            String stage = "s" + k;
            stages.add(stage);
            blocks.put(stage, List.of("peak", "mid", "night").subList(0, 1 + random.nextInt(3)));
            blocks.get(stage)
                    .forEach(block -> tables.row(
                            "periods",
                            "stage",
                            stage,
                            "block",
                            block,
                            "hours",
                            chance(0.1) ? between(0.5, 5) : between(20, 300)));
        }
        if (stages.size() > 1 && chance(0.4)) {
            var names = new ArrayList<>(List.of("base"));
            tables.row(
                    "scenarios",
                    "name",
                    "base",
                    "probability",
                    between(0.2, 1),
                    "parent",
                    null,
                    "from_stage",
                    null,
                    "year",
                    null);
            for (int s = 1, count = 1 + random.nextInt(3); s <= count; s++) {
                tables.row(
                        "scenarios",
                        "name",
                        "b" + s,
                        "probability",
                        chance(0.2) ? 0.001 : between(0.1, 1),
                        "parent",
                        pick(names),
                        "from_stage",
                        pick(stages.subList(1, stages.size())),
                        "year",
                        maybe(pick(List.of("1990", "1991"))));
                names.add("b" + s);
                branches.add("b" + s);
            }
        }
    }

    private void network() {
        var areas = new ArrayList<String>();
        for (int a = 0, count = 1 + random.nextInt(4); a < count; a++) {
            areas.add("A" + a);
            tables.row("areas", "name", "A" + a, "transit", null);
            area("areas/A" + a + "/", pick(List.of(30.0, 200.0, 200.0, 2000.0)));
        }
        if (chance(0.3)) {
            areas.add("Hub");
            tables.row("areas", "name", "Hub", "transit", "yes");
        }
        var changing = new LinkedHashMap<String, Supplier<Object>>();
        for (int k = 0, count = areas.size() < 2 ? 0 : areas.size() - 1 + random.nextInt(3); k < count; k++) {
            int from = (k + 1) % areas.size();
            int to = (from + 1 + random.nextInt(areas.size() - 1)) % areas.size();
            String name = "L" + k;
            tables.row(
                    "links",
                    "name",
                    name,
                    "from",
                    areas.get(from),
                    "to",
                    areas.get(to),
                    "max_mw",
                    chance(0.05) ? 99999.0 : between(10, 300),
                    "max_reverse_mw",
                    maybe(chance(0.3) ? 0.0 : between(10, 300)),
                    "loss",
                    maybe(between(0, 0.1)),
                    "cost_per_mwh",
                    maybe(between(0, 5)));
            changing.put(name + ".max_mw", () -> chance(0.3) ? 0.0 : between(10, 300));
            changing.put(name + ".max_reverse_mw", () -> between(0, 100));
            changing.put(name + ".loss", () -> between(0, 0.1));
            changing.put(name + ".cost_per_mwh", () -> between(0, 5));
        }
        series("series", changing, Map.of());
    }

    private void area(String folder, double size) {
        for (String stage : stages) {
            tables.row(
                    folder + "demand",
                    "stage",
                    stage,
                    "block",
                    null,
                    "scenario",
                    null,
                    "demand_mw",
                    chance(0.05) ? 0.0 : size * between(0.4, 1));
            if (chance(0.7)) {
                tables.row(
                        folder + "demand",
                        "stage",
                        stage,
                        "block",
                        "peak",
                        "scenario",
                        null,
                        "demand_mw",
                        size * between(0.9, 1.4));
            }
        }
        branches.stream()
                .filter(branch -> chance(0.5))
                .forEach(branch -> tables.row(
                        folder + "demand",
                        "stage",
                        lastStage(),
                        "block",
                        null,
                        "scenario",
                        branch,
                        "demand_mw",
                        size * between(0.4, 1.4)));
        var byPeriod = new LinkedHashMap<String, Supplier<Object>>();
        var byStage = new LinkedHashMap<String, Supplier<Object>>();
        for (int g = 0, count = random.nextInt(5); g < count; g++) {
            tables.row(
                    folder + "thermal",
                    "name",
                    "T" + g,
                    "max_mw",
                    size * between(0.3, 0.7),
                    "min_mw",
                    chance(0.3) ? size * between(0, 0.3) : null,
                    "cost_per_mwh",
                    between(5, 250));
            byPeriod.put("T" + g + ".max_mw", () -> size * between(0.3, 0.7));
            byPeriod.put("T" + g + ".min_mw", () -> size * between(0, 0.3));
            byPeriod.put("T" + g + ".cost_per_mwh", () -> between(5, 250));
        }
        if (chance(0.5)) {
            tables.row(
                    folder + "renewables",
                    "name",
                    "Wind",
                    "max_mw",
                    size * between(0, 0.8),
                    "cost_per_mwh",
                    maybe(between(-5, 8)));
            byPeriod.put("Wind.max_mw", () -> size * between(0, 1.2));
        }
        for (int tier = 0, count = random.nextInt(3); tier < count; tier++) {
            tables.row(folder + "deficit", "share", between(0.02, 0.45), "cost_per_mwh", between(100, 3000));
        }
        rivers(folder, size, byPeriod, byStage);
        series(folder + "series", byPeriod, byStage);
    }

    /** A chain H0 → H1 → H2, with perhaps a canal down it and a pump back up. */
    private void rivers(
            String folder, double size, Map<String, Supplier<Object>> byPeriod, Map<String, Supplier<Object>> byStage) {
        int count = random.nextInt(4);
        double flow = size / 3;
        var inflows = new LinkedHashMap<String, Supplier<Object>>();
        for (int h = 0; h < count; h++) {
            String name = "H" + h;
            boolean lake = chance(0.6);
            boolean turbine = chance(0.85);
            double volume = flow * between(0.5, 5);
            tables.row(
                    folder + "hydro",
                    "name",
                    name,
                    "downstream",
                    h + 1 < count && chance(0.8) ? "H" + (h + 1) : null,
                    "mw_per_m3s",
                    turbine ? between(0.3, 1.5) : null,
                    "max_m3s",
                    turbine ? maybe(flow * between(0.5, 2)) : null,
                    "max_mw",
                    turbine ? maybe(size * between(0.2, 0.8)) : null,
                    "max_hm3",
                    lake ? volume : null,
                    "min_hm3",
                    lake ? maybe(volume * between(0, 0.2)) : null,
                    "initial_hm3",
                    lake ? volume * between(0.3, 0.7) : null,
                    "final_hm3",
                    lake ? maybe(volume * between(0.2, 0.4)) : null,
                    "water_value_per_hm3",
                    lake && chance(0.3) ? between(0, 30000) : null,
                    "min_outflow_m3s",
                    chance(0.3) ? flow * between(0, 0.1) : null,
                    "max_spill_m3s",
                    chance(0.2) ? flow * between(3, 8) : null,
                    "spill_cost_per_hm3",
                    maybe(between(0, 500)),
                    "pondage",
                    !lake && chance(0.5) ? "no" : null);
            boolean evaporates = lake && h > 0 && chance(0.2);
            inflows.put(name, () -> flow * between(evaporates ? -0.05 : 0.2, 1.2));
            if (turbine) {
                byPeriod.put(name + ".mw_per_m3s", () -> between(0.3, 1.5));
                byPeriod.put(name + ".max_m3s", () -> flow * between(0, 2));
            }
            byPeriod.put(name + ".min_outflow_m3s", () -> flow * between(0, 0.1));
            byStage.put(name + ".max_spill_m3s", () -> flow * between(3, 8));
            byStage.put(name + ".spill_cost_per_hm3", () -> between(0, 500));
            if (lake) {
                byStage.put(name + ".max_hm3", () -> volume * between(0.7, 1));
                byStage.put(name + ".min_hm3", () -> volume * between(0, 0.3));
            }
        }
        if (count > 0) {
            stages.forEach(stage -> fill(folder + "inflows", inflows, 1, "stage", stage, "scenario", null));
            branches.stream()
                    .filter(branch -> chance(0.5))
                    .forEach(
                            branch -> fill(folder + "inflows", inflows, 0.7, "stage", lastStage(), "scenario", branch));
            Stream.of("1990", "1991")
                    .forEach(year -> stages.forEach(
                            stage -> fill(folder + "history", inflows, 1, "year", year, "stage", stage)));
        }
        if (count > 0 && chance(0.5)) {
            boolean soft = chance(0.6);
            tables.row(
                    folder + "channels",
                    "name",
                    "Canal",
                    "from",
                    "H0",
                    "to",
                    count > 1 ? maybe("H" + (count - 1)) : null,
                    "min_m3s",
                    maybe(flow * between(0, soft ? 0.4 : 0.05)),
                    "max_m3s",
                    maybe(flow * between(0.4, 1)),
                    "below_cost_per_hm3",
                    soft ? between(100, 50000) : null,
                    "above_cost_per_hm3",
                    maybe(between(100, 5000)));
            byPeriod.put("Canal.min_m3s", () -> flow * between(0, 0.05));
            byPeriod.put("Canal.max_m3s", () -> flow * between(0.4, 1));
        }
        if (count > 1 && chance(0.5)) {
            // It draws more than all three turbines could give back.
            tables.row(
                    folder + "channels",
                    "name",
                    "Pump",
                    "from",
                    "H1",
                    "to",
                    "H0",
                    "min_m3s",
                    chance(0.4) ? flow * between(0, 0.15) : null,
                    "max_m3s",
                    flow * between(0.15, 0.5),
                    "pump_mw_per_m3s",
                    between(1.6, 2.5));
            byPeriod.put("Pump.pump_mw_per_m3s", () -> between(1.6, 2.5));
        }
    }

    private void series(String file, Map<String, Supplier<Object>> byPeriod, Map<String, Supplier<Object>> byStage) {
        byPeriod.keySet().removeIf(column -> chance(0.6));
        byStage.keySet().removeIf(column -> chance(0.6));
        var all = new LinkedHashMap<>(byPeriod);
        all.putAll(byStage);
        for (String stage : all.isEmpty() ? List.<String>of() : stages) {
            fill(file, all, 0.5, "stage", stage, "block", null, "scenario", null);
            fill(file, byPeriod, 0.3, "stage", stage, "block", pick(blocks.get(stage)), "scenario", null);
            if (stage.equals(lastStage()) && !branches.isEmpty()) {
                fill(file, all, 0.5, "stage", stage, "block", null, "scenario", pick(branches));
            }
        }
    }

    private void fill(String file, Map<String, Supplier<Object>> columns, double share, Object... key) {
        var cells = new ArrayList<>(Arrays.asList(key));
        columns.forEach((column, value) -> cells.addAll(Arrays.asList(column, chance(share) ? value.get() : null)));
        tables.row(file, cells.toArray());
    }

    private String lastStage() {
        return stages.get(stages.size() - 1);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private Object maybe(Object value) {
        return chance(0.5) ? value : null;
    }

    private double between(double least, double most) {
        return Math.round(10000 * random.nextDouble(least, most)) / 10000.0;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
