package org.tieline.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A chart with one or more views, each with a legend of switches and a table of its values. */
public final class Chart extends Drawing {
    /** A chart holds no more values than this, so that a page stays under 5 MB. */
    public static final int MOST_VALUES = 80_000;

    private static final int MOST_VIEWS = 500;

    /** How the vertical axis is laid out. */
    public enum Scale {
        /** The axis includes 0. */
        FROM_ZERO,
        /** The axis covers only the range of the values. */
        FITTED,
        /** The axis fits the upper bound, and cuts off a lower bound that starts far below it. */
        BOUNDS,
        LOG
    }

    public record View(String name, Axis axis, List<Trace> traces) {}

    private final String unit;
    private final Scale scale;
    private final boolean gallery;
    private final List<View> views;

    private Chart(String title, String note, String unit, Scale scale, boolean gallery, List<View> views) {
        super("chart", title, note);
        this.unit = unit;
        this.scale = scale;
        this.gallery = gallery;
        this.views = views;
    }

    public static Chart of(String title, String note, String unit, Scale scale, Axis axis, List<Trace> traces) {
        return of(title, note, unit, scale, List.of(new View(title, axis, traces)));
    }

    /** A chart with several views of the same data, of which the reader sees one at a time. */
    public static Chart of(String title, String note, String unit, Scale scale, List<View> views) {
        return new Chart(title, note, unit, scale, false, views);
    }

    /**
     * A chart with a view for each item, such as each link. A few stand side by side, and more are chosen from a list.
     */
    public static Chart gallery(String title, String note, String unit, List<View> views) {
        return views.size() <= MOST_VIEWS
                ? new Chart(title, note, unit, Scale.FROM_ZERO, true, views)
                : gallery(
                        title,
                        note + " Only the first " + MOST_VIEWS + " are here; the CSV files have all.",
                        unit,
                        views.subList(0, MOST_VIEWS));
    }

    /** Lets the chart share a row with the next, on a wide page. */
    public Chart halfWidth() {
        half = true;
        return this;
    }

    @Override
    void writeFields(JsonGenerator json) throws IOException {
        json.writeStringField("unit", unit);
        json.writeStringField("scale", scale.name());
        json.writeBooleanField("gallery", gallery);
        // Converging bounds differ only in their last digits, so they keep more.
        int digits = scale == Scale.BOUNDS ? 12 : 6;
        var axes = new ArrayList<Axis>();
        json.writeArrayFieldStart("views");
        for (View view : views) {
            if (!axes.contains(view.axis())) {
                axes.add(view.axis());
            }
            json.writeStartObject();
            json.writeStringField("name", view.name());
            json.writeNumberField("axis", axes.indexOf(view.axis()));
            json.writeArrayFieldStart("traces");
            for (Trace trace : view.traces()) {
                trace.write(json, digits);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("axes");
        for (Axis axis : axes) {
            axis.write(json);
        }
        json.writeEndArray();
    }
}
