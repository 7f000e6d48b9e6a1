package org.tieline.cli.open.view;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.List;
import org.tieline.cli.open.http.PageReply;
import org.tieline.cli.open.store.KeptRun;

/** The ways into a run's results, with what is public kept apart from what is an area's own. */
public final class ResultsPanel extends Markup {
    /** The name under which all files of one folder are handed out together. */
    public static final String ALL_FILES = "all.zip";

    private final KeptRun run;

    ResultsPanel(Site site, KeptRun run) {
        super(site);
        this.run = run;
    }

    DomContent html(List<String> areas, List<KeptRun> others) {
        String top = site.ofRun(run.number()) + "/results/";
        DomContent shared = div(
                        h2(
                                text(say("open.results.public")),
                                span(say("open.results.publicBadge")).withClass("badge")),
                        note(say("open.results.publicNote")),
                        div(
                                        linkButton(say("open.results.read"), top + "report.html")
                                                .withClass("button primary")
                                                .withTarget("_blank")
                                                .withId("report"),
                                        linkButton(say("open.results.workbook"), top + "results.xlsx")
                                                .withId("workbook"),
                                        linkButton(say("open.results.zip"), top + ALL_FILES))
                                .withClass("row"))
                .withClass("half stack");
        String heading = say("open.results.private");
        DomContent own = div(
                        h2(text(heading), span(say("open.results.privateBadge")).withClass("badge private")),
                        note(say("open.results.privateNote")),
                        table(tbody(each(areas, area -> row(area, top + "areas/" + PageReply.encode(area) + "/"))))
                                .attr("aria-label", heading))
                .withClass("half stack");
        return section(shared, own, new CompareForm(site, others).of(run));
    }

    private DomContent row(String area, String folder) {
        return tr(
                rowName(text(area)),
                td(a(say("open.results.report"))
                        .withHref(folder + "report.html")
                        .withTarget("_blank")),
                td(a(say("open.results.workbook")).withHref(folder + "results.xlsx")),
                td(a(say("open.results.zip")).withHref(folder + ALL_FILES)));
    }
}
