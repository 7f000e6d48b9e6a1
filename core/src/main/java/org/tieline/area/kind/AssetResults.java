package org.tieline.area.kind;

import java.util.List;
import java.util.Map;
import org.tieline.text.Text;

/**
 * What one kind of asset publishes in an area's own results, beyond its terms in the power balance. It describes files
 * and figures as data, and leaves writing and drawing them to {@code results} and {@code report}.
 */
public interface AssetResults {
    /** A section of the area's report. One with no figures is left out. */
    record Section(String anchor, Text title, List<Figure> figures) {}

    /** Its files of series. Each is written even if it has no rows. */
    List<ResultFile> files();

    /** Its files whose rows are not those of periods or stages. */
    default List<ResultList> lists() {
        return List.of();
    }

    /** Further fields of the area's summary.json, which lists them by name. */
    default Map<String, Double> totals() {
        return Map.of();
    }

    /** Sentences on the limits that the plan breaks at a cost, for the top of the area's report. */
    default List<Text> warnings() {
        return List.of();
    }

    /** Its decisions in the first stage, for the report's "What to do now". */
    default List<Figure> firstStage() {
        return List.of();
    }

    /** Its own sections, which follow the dispatch. */
    default List<Section> sections() {
        return List.of();
    }
}
