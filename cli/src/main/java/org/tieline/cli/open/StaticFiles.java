package org.tieline.cli.open;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.tieline.cli.open.http.PageRefusal;
import org.tieline.cli.open.http.PageReply;

/** The page's scripts and styles, with those that it shares with the reports. All are inside the program. */
final class StaticFiles {
    private static final String OWN = "/org/tieline/cli/open/static/";
    private static final String REPORTS = "/org/tieline/report/page/";
    private static final Map<String, String> SHARED =
            Map.of("page.css", REPORTS, "uPlot.min.css", REPORTS + "uplot/", "uPlot.iife.min.js", REPORTS + "uplot/");

    private StaticFiles() {}

    static PageReply get(String name) throws IOException {
        if (!SHARED.containsKey(name) && !name.matches("[a-z]+\\.(js|css)")) {
            throw PageRefusal.notFound();
        }
        try (InputStream in = StaticFiles.class.getResourceAsStream(SHARED.getOrDefault(name, OWN) + name)) {
            if (in == null) {
                throw PageRefusal.notFound();
            }
            String type = name.endsWith(".js") ? "text/javascript" : "text/css";
            return PageReply.bytes(200, type + "; charset=utf-8", in.readAllBytes());
        }
    }
}
