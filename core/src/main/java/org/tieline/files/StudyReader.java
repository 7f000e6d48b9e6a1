package org.tieline.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.tieline.assets.AreaData;
import org.tieline.study.Area;
import org.tieline.study.Grid;

/** Reads a study, or the parts of it that are at hand. Every problem is reported in one {@link InputException}. */
public final class StudyReader {
    /**
     * A valid study.
     *
     * @param areas the private parts that were read, in the study's order
     * @param publicWarnings those of the warnings that are about the public part, and so may be published
     */
    public record Contents(Grid grid, List<AreaData> areas, List<String> warnings, List<String> publicWarnings) {}

    private StudyReader() {}

    /** The source for a path that the user named. */
    public static Source open(Path study) {
        return new Folder(study);
    }

    /** Reads the public part and every area's. */
    public static Contents readAll(Source source) {
        return read(source, area -> true);
    }

    /** Reads the public part, and the parts of the chosen areas, which must be there. */
    public static Contents read(Source source, Predicate<String> chosen) {
        var problems = new Problems();
        Grid grid = GridReader.read(source, problems);
        List<String> publicWarnings = problems.warnings();
        var labels = new Labels(grid.timeline());
        var areas = new ArrayList<AreaData>();
        for (Area area : grid.areas()) {
            String name = area.name();
            if (area.transit()) {
                if (FileNames.isName(name) && source.hasArea(name)) {
                    problems.warning("areas/" + name, "this is a transit area, so its folder is ignored");
                }
            } else if (chosen.test(name)) {
                if (source.hasArea(name)) {
                    problems.attempt(() -> AreaReader.read(source, name, labels, problems))
                            .ifPresent(areas::add);
                } else {
                    problems.error("areas/" + name, "this folder is missing. Only a transit area has none");
                }
            }
        }
        problems.stopIfMoreThan(0);
        return new Contents(grid, areas, problems.warnings(), publicWarnings);
    }
}
