package org.tieline.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.input.read.StudyReader;
import org.tieline.report.page.Page;
import org.tieline.results.SmallStudy;
import org.tieline.run.local.LocalResults;
import org.tieline.run.local.LocalRun;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** Solves small studies exactly, and reads their reports as plain text. */
public final class Reports {
    private Reports() {}

    public static LocalResults solve(SmallStudy study, Path folder) {
        return LocalRun.solve(
                StudyReader.readAll(StudyReader.open(study.writeTo(folder))),
                Options.defaults().withMethod(Method.CENTRAL),
                round -> {});
    }

    /** The words of a page, and the data of its charts, with one space between cells. */
    public static String text(Page page) {
        String html = new String(page.html(Language.EN), StandardCharsets.UTF_8);
        return html.substring(html.indexOf("<body>"), html.indexOf("</main>"))
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }

    public static String text(Page page, String section) {
        return text(new Page(
                Text.EMPTY,
                Text.EMPTY,
                Text.EMPTY,
                page.sections().stream().filter(own -> own.id().equals(section)).toList()));
    }
}
