package org.tieline.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** The horizontal axis of a chart: a row of labelled places, which are either points or spans. */
public final class Axis {
    /** A label under the axis. The page shows as many as fit. */
    public record Tick(double at, Text label) {}

    private final Text title;
    private final List<Text> labels;
    private final double[] positions;
    private final List<Tick> ticks;

    /**
     * Makes an axis. For points, there is one position for each label. For spans the positions are the edges, so there
     * is one more.
     */
    public Axis(Text title, List<Text> labels, double[] positions, List<Tick> ticks) {
        this.title = title;
        this.labels = labels;
        this.positions = positions;
        this.ticks = ticks;
    }

    public static Axis points(Text title, List<Text> labels, double[] positions) {
        var ticks = new ArrayList<Tick>();
        for (int i = 0; i < positions.length; i++) {
            ticks.add(new Tick(positions[i], labels.get(i)));
        }
        return new Axis(title, labels, positions, ticks);
    }

    void write(JsonGenerator json, Language language) throws IOException {
        json.writeStartObject();
        json.writeStringField("title", title.in(language));
        json.writeArrayFieldStart("labels");
        for (Text label : labels) {
            json.writeString(label.in(language));
        }
        json.writeEndArray();
        Trace.writeValues(json, "positions", positions, 9);
        double[] at = new double[ticks.size()];
        json.writeArrayFieldStart("tickLabels");
        for (int i = 0; i < at.length; i++) {
            at[i] = ticks.get(i).at();
            json.writeString(ticks.get(i).label().in(language));
        }
        json.writeEndArray();
        Trace.writeValues(json, "ticks", at, 9);
        json.writeEndObject();
    }
}
