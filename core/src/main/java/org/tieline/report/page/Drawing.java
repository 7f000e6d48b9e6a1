package org.tieline.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** A figure that the page's script draws, from data that the page holds as JSON. */
public abstract sealed class Drawing implements Block permits Chart, Diagram {
    private static final JsonFactory JSON = new JsonFactory();

    final String kind;
    final String title;
    final String note;
    boolean half;

    Drawing(String kind, String title, String note) {
        this.kind = kind;
        this.title = title;
        this.note = note;
    }

    /** Writes the fields of the object that the script expects. */
    abstract void writeFields(JsonGenerator json) throws IOException;

    final String json() {
        var text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            writeFields(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
