package org.tieline.area.own;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.area.kind.AssetResults;
import org.tieline.area.kind.Figure;
import org.tieline.area.kind.ResultFile;
import org.tieline.area.kind.ResultList;
import org.tieline.input.own.OwnModel;
import org.tieline.output.Numerals;
import org.tieline.text.Text;

/** The plan of an area that brought its own model: a value for each variable, in the model's order. */
public record VariableValues(OwnModel model, double[] values, String currency) implements AssetResults {
    public static final String FILE = "variables.csv";

    private static final int DEAREST_LISTED = 20;

    @Override
    public List<ResultFile> files() {
        return List.of();
    }

    @Override
    public List<ResultList> lists() {
        return List.of(new ResultList(
                FILE,
                List.of("variable", "value"),
                IntStream.range(0, values.length)
                        .mapToObj(j -> new ResultList.Entry(List.of(name(j)), new double[] {values[j]}))
                        .toList()));
    }

    @Override
    public List<Section> sections() {
        var note = new Figure.Note(Text.of(
                "figure.model.note", "model", model.file(), "count", Numerals.grouped(values.length, 0), "file", FILE));
        List<Figure.Line> dearest = IntStream.range(0, values.length)
                .filter(j -> cost(j) != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(cost(j))))
                .limit(DEAREST_LISTED)
                .map(j -> new Figure.Line(Text.literal(name(j)), new double[] {values[j], cost(j)}))
                .toList();
        var listing = new Figure.Listing(
                Text.of("figure.model.table"),
                Text.of("figure.model.variable"),
                List.of(
                        new Figure.Heading(Text.of("figure.model.value"), Text.EMPTY),
                        new Figure.Heading(Text.of("figure.model.cost"), Text.literal(currency))),
                dearest,
                2);
        return List.of(new Section(
                "model", Text.of("figure.model.title"), dearest.isEmpty() ? List.of(note) : List.of(note, listing)));
    }

    private String name(int j) {
        return model.program().columns().names().get(j);
    }

    private double cost(int j) {
        return model.program().cost()[j] * values[j];
    }
}
