package org.tieline.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.tieline.text.Language;

/** The styles and scripts that every page carries. Their code is the only text that the template does not escape. */
final class PageResources {
    static final String STYLE = read("uplot/uPlot.min.css", "page.css", "figures.css", "media.css");
    static final String LIBRARY = "/* uPlot\n" + read("uplot/LICENSE") + "*/\n" + read("uplot/uPlot.iife.min.js");
    static final String SCRIPT = read(
            "language.js",
            "elements.js",
            "scales.js",
            "plot.js",
            "chart.js",
            "layout.js",
            "labels.js",
            "network.js",
            "grid.js",
            "main.js");

    private PageResources() {}

    /** The words of the scripts, as a JSON object. */
    static String words(Language language) {
        return Drawing.object(json -> {
            for (Map.Entry<String, String> word : language.sentences("script").entrySet()) {
                json.writeStringField(word.getKey(), word.getValue());
            }
        });
    }

    private static String read(String... names) {
        var text = new StringBuilder();
        for (String name : names) {
            try (InputStream in = Objects.requireNonNull(PageResources.class.getResourceAsStream(name), name)) {
                text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .append('\n');
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return text.toString();
    }
}
