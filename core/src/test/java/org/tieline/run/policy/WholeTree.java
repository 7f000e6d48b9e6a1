package org.tieline.run.policy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.input.read.StudyReader;
import org.tieline.run.central.CentralProgram;
import org.tieline.testing.Tables;

/** A policy's problem as an ordinary study, with a scenario for every path, whose one LP gives the exact optimum. */
final class WholeTree {
    private WholeTree() {}

    /** Drops a study's own scenarios, and the rows that name them. */
    static Tables withoutScenarios(Tables study) {
        var files = new ArrayList<>(List.of("scenarios", "series"));
        study.rows("areas")
                .forEach(area -> Stream.of("demand", "inflows", "series")
                        .forEach(table -> files.add("areas/" + area.get("name") + "/" + table)));
        files.stream()
                .filter(file -> !study.rows(file).isEmpty())
                .forEach(file -> study.rows(file)
                        .removeIf(row -> file.equals("scenarios")
                                || !row.getOrDefault("scenario", "").isEmpty()));
        return study;
    }

    /** Adds a scenario for each way to draw a year in every stage but the first. Its name has each year's index. */
    static Tables branched(Tables study, List<String> years) {
        List<String> stages = study.rows("periods").stream()
                .map(row -> row.get("stage"))
                .distinct()
                .toList();
        List<String> paths = paths(years.size(), stages.size() - 1);
        for (String path : paths) {
            // A path leaves the one that has the first year from that stage on, and needs a scenario for each other
            // year.
            int last = path.replaceAll("0*$", "").length();
            String parent = last == 0 ? null : "p" + path.substring(0, last - 1) + "0".repeat(path.length() - last + 1);
            study.row(
                    "scenarios",
                    "name",
                    "p" + path,
                    "probability",
                    1.0 / paths.size(),
                    "parent",
                    parent,
                    "from_stage",
                    last == 0 ? null : stages.get(last));
        }
        return study;
    }

    /** Every string of so many digits below a base, in order. */
    static List<String> paths(int years, int draws) {
        List<String> paths = List.of("");
        for (int draw = 0; draw < draws; draw++) {
            paths = paths.stream()
                    .flatMap(path -> IntStream.range(0, years).mapToObj(year -> path + year))
                    .toList();
        }
        return paths;
    }

    /** The whole tree, in which each scenario's own stages have the history's inflows of its years. */
    static Tables independent(Tables study, List<String> years) {
        List<String> stages = study.rows("periods").stream()
                .map(row -> row.get("stage"))
                .distinct()
                .toList();
        for (Map<String, String> area : study.rows("areas")) {
            String folder = "areas/" + area.get("name") + "/";
            for (Map<String, String> past : study.rows(folder + "history")) {
                int stage = stages.indexOf(past.get("stage"));
                for (String path : paths(years.size(), stages.size() - 1)) {
                    if (stage > 0
                            && owns(path, stage)
                            && path.charAt(stage - 1) - '0' == years.indexOf(past.get("year"))) {
                        var cells = new ArrayList<Object>(List.of("scenario", "p" + path));
                        past.forEach((column, text) ->
                                cells.addAll(column.equals("year") ? List.of() : List.of(column, text)));
                        study.row(folder + "inflows", cells.toArray());
                    }
                }
            }
        }
        return branched(study, years);
    }

    /** Whether a path's stage is its own, and not one that it shares with its parent. */
    static boolean owns(String path, int stage) {
        return path.substring(stage).replace("0", "").isEmpty();
    }

    /** Empty if no plan keeps every hard limit on every path. */
    static Optional<Double> optimum(Path tree) {
        StudyReader.Contents study = StudyReader.readAll(StudyReader.open(tree));
        return CentralProgram.solve(study.grid(), study.areas()).map(CentralProgram.Optimum::cost);
    }
}
