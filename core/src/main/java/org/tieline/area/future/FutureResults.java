package org.tieline.area.future;

import java.util.List;
import java.util.Map;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.Figure;
import org.tieline.area.kind.ResultFile;
import org.tieline.output.Numerals;
import org.tieline.text.Text;

/**
 * The future cost of an area's plan.
 *
 * @param given whether the area has any cuts
 * @param cost expected and discounted, as it stands in the gross cost
 */
record FutureResults(boolean given, double cost, String currency) implements AssetResults {
    @Override
    public List<ResultFile> files() {
        return List.of();
    }

    @Override
    public Map<String, Double> totals() {
        return Map.of("future_cost", cost);
    }

    @Override
    public List<Section> sections() {
        var note =
                new Figure.Note(Text.of("figure.future.note", "cost", Numerals.grouped(cost, 0), "currency", currency));
        return given ? List.of(new Section("future", Text.of("figure.future.title"), List.of(note))) : List.of();
    }
}
