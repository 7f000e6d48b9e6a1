package org.tieline.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * A chart with one or more views, each with a legend of switches and a table of its values. A view with nothing but 0
 * in it is left out, and a sentence stands in place of a chart that has no view left.
 */
public final class Chart extends Drawing {
    /** A chart holds no more values than this, so that a page stays under 5 MB. */
    public static final int MOST_VALUES = 80_000;

    /** A gallery has no more views than this. */
    public static final int MOST_VIEWS = 500;

    /** On a linear axis, a series that stays within this of 0 shows only the solver's rounding. */
    private static final double ROUNDING = 1e-5;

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

    public record View(Text name, Axis axis, List<Trace> traces) {
        private boolean showsAnything(Scale scale) {
            return traces.stream()
                    .filter(trace -> trace.style().mark() != SeriesStyle.Mark.LIMIT)
                    .anyMatch(trace -> trace.exceeds(scale == Scale.LOG ? Trace.NOTHING : ROUNDING));
        }
    }

    private final Text unit;
    private final Scale scale;
    private final boolean gallery;
    private final List<View> views;

    private Chart(Text title, Text note, Text unit, Scale scale, boolean gallery, List<View> views) {
        super("chart", title, note);
        this.unit = unit;
        this.scale = scale;
        this.gallery = gallery;
        this.views = views;
    }

    public static Chart of(Text title, Text note, Text unit, Scale scale, Axis axis, List<Trace> traces) {
        return of(title, note, unit, scale, List.of(new View(title, axis, traces)));
    }

    /** A chart with several views of the same data, of which the reader sees one at a time. */
    public static Chart of(Text title, Text note, Text unit, Scale scale, List<View> views) {
        return new Chart(
                title,
                note,
                unit,
                scale,
                false,
                views.stream().filter(view -> view.showsAnything(scale)).toList());
    }

    /**
     * A chart with a view for each item, such as each link. A few stand side by side, and more are chosen from a list.
     */
    public static Chart gallery(Text title, Text note, Text unit, List<View> views) {
        var drawn = new ArrayList<View>();
        var blank = new ArrayList<Text>();
        for (View view : views) {
            if (view.showsAnything(Scale.FROM_ZERO)) {
                drawn.add(view);
            } else {
                blank.add(view.name());
            }
        }
        var notes = new ArrayList<>(List.of(note));
        if (!blank.isEmpty()) {
            notes.add(Text.of("report.chart.blank", "names", ReportText.names(blank)));
        }
        if (drawn.size() > MOST_VIEWS) {
            notes.add(Text.of("report.chart.onlyFirst", "count", MOST_VIEWS));
        }
        return new Chart(
                title,
                Text.join(" ", notes),
                unit,
                Scale.FROM_ZERO,
                true,
                drawn.subList(0, Math.min(MOST_VIEWS, drawn.size())));
    }

    /** This chart, or the sentence if it has nothing to draw. */
    public Block orElse(Text sentence) {
        return views.isEmpty() ? new Block.Paragraph(sentence) : this;
    }

    /** This chart, or a general sentence if it has nothing to draw. */
    Block orSentence() {
        return orElse(Text.of("report.chart.leftOut", "title", title));
    }

    /** Lets the chart share a row with the next, on a wide page. */
    public Chart halfWidth() {
        half = true;
        return this;
    }

    @Override
    void writeFields(JsonGenerator json, Language language) throws IOException {
        json.writeStringField("unit", unit.in(language));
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
            json.writeStringField("name", view.name().in(language));
            json.writeNumberField("axis", axes.indexOf(view.axis()));
            json.writeArrayFieldStart("traces");
            for (Trace trace : view.traces()) {
                trace.write(json, digits, language);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("axes");
        for (Axis axis : axes) {
            axis.write(json, language);
        }
        json.writeEndArray();
    }
}
