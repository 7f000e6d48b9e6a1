package org.tieline.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.output.NumberText;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * One series of a chart, with a value for each place on its axis. One that is not finite leaves a gap.
 *
 * @param band its range over the scenarios
 */
public record Trace(
        Text name,
        SeriesStyle style,
        double[] values,
        @Nullable Band band) {
    /** A value below this, in any unit that is charted, is the solver's rounding. */
    static final double NOTHING = 1e-7;

    /**
     * The 5th and the 95th percentile.
     *
     * @param middle the 25th and the 75th, which make it a fan
     */
    public record Band(
            double[] low, double[] high, @Nullable Band middle) {
        public Band(double[] low, double[] high) {
            this(low, high, null);
        }
    }

    public Trace(Text name, SeriesStyle style, double[] values) {
        this(name, style, values, null);
    }

    /** Whether any of its values, or of its band's, is further from 0 than this. */
    boolean exceeds(double size) {
        return (band == null ? Stream.of(values) : Stream.of(values, band.low(), band.high()))
                .flatMapToDouble(Arrays::stream)
                .anyMatch(value -> Double.isFinite(value) && Math.abs(value) > size);
    }

    void write(JsonGenerator json, int digits, Language language) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name.in(language));
        json.writeStringField("colour", style.colour());
        json.writeNumberField("dash", style.dash());
        json.writeStringField("mark", style.mark().name());
        writeValues(json, "values", values, digits);
        if (band != null) {
            writeValues(json, "low", band.low(), digits);
            writeValues(json, "high", band.high(), digits);
            Band middle = band.middle();
            if (middle != null) {
                writeValues(json, "lowQuartile", middle.low(), digits);
                writeValues(json, "highQuartile", middle.high(), digits);
            }
        }
        json.writeEndObject();
    }

    static void writeValues(JsonGenerator json, String field, double[] values, int digits) throws IOException {
        var text = new StringBuilder(8 * values.length).append('[');
        for (int i = 0; i < values.length; i++) {
            if (i > 0) {
                text.append(',');
            }
            double value = Math.abs(values[i]) < NOTHING ? 0 : values[i];
            text.append(Double.isFinite(value) ? NumberText.significant(value, digits) : "null");
        }
        json.writeFieldName(field);
        json.writeRawValue(text.append(']').toString());
    }
}
