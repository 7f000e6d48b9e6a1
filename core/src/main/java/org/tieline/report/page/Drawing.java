package org.tieline.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.tieline.output.Content;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** A figure that the page's script draws, from data that the page holds as JSON. */
public abstract sealed class Drawing implements Block permits Chart, Diagram {
    private static final JsonFactory JSON = new JsonFactory();

    final String kind;
    final Text title;
    final Text note;
    boolean half;

    Drawing(String kind, Text title, Text note) {
        this.kind = kind;
        this.title = title;
        this.note = note;
    }

    /** Writes the fields of the object that the script expects. */
    abstract void writeFields(JsonGenerator json, Language language) throws IOException;

    final String json(Language language) {
        return object(json -> writeFields(json, language));
    }

    /** The text of a JSON object with these fields. */
    static String object(Content<JsonGenerator> fields) {
        var text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
