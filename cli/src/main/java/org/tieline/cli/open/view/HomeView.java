package org.tieline.cli.open.view;

import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.td;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.cli.open.store.ExampleStudies;
import org.tieline.cli.open.store.Home;
import org.tieline.cli.open.store.KeptRun;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.cli.open.store.Listing;
import org.tieline.text.Text;

/** The first view: the ways to start, and what is kept from before. */
public final class HomeView extends Markup {
    public HomeView(Site site) {
        super(site);
    }

    public String html(Home home) throws IOException {
        Listing<KeptStudy> studies = home.studies().list();
        Listing<KeptRun> runs = home.runs().list();
        List<Text> faults =
                Stream.concat(studies.faults().stream(), runs.faults().stream()).toList();
        return new Frame(site)
                .around(
                        say("open.bar.home"),
                        "",
                        h1(say("open.home.heading")),
                        p(say("open.home.subtitle")).withClass("subtitle"),
                        section(new DropZone(site).html(say("open.drop.first")), starter(), examples())
                                .withClass("first"),
                        iff(
                                !runs.items().isEmpty(),
                                titled(
                                        say("open.home.runs"),
                                        new RunTable(site).html(runs.items()),
                                        new CompareForm(site, runs.items()).ofLatest())),
                        iff(!studies.items().isEmpty(), studies(studies.items())),
                        iff(!faults.isEmpty(), titled(say("open.home.unreadable"), lines(faults))),
                        section(note(say("open.home.keptIn", "folder", home.folder()))));
    }

    private DomContent starter() {
        String path = site.root() + "starter";
        return div(
                        h2(say("open.starter.heading")),
                        p(say("open.starter.text")),
                        div(
                                        linkButton(say("open.starter.download"), path)
                                                .withClass("button primary")
                                                .withId("starter"),
                                        post(path, button(say("open.starter.open"))))
                                .withClass("row"))
                .withClass("half stack");
    }

    private DomContent examples() {
        DomContent list = each(
                ExampleStudies.NAMES,
                name -> each(
                        post(site.root() + "examples/" + name, button(name).withClass("link")),
                        span(say("open.example." + name))));
        return div(h2(say("open.home.examples")), div(list).withClass("examples"))
                .withClass("half stack");
    }

    private DomContent studies(List<KeptStudy> studies) {
        String heading = say("open.home.studies");
        return titled(
                heading,
                grid(
                        heading,
                        tr(
                                column(say("open.column.study")),
                                textColumn(say("open.column.origin")),
                                column(say("open.column.added"))),
                        studies.stream()
                                .map(study -> tr(
                                        rowName(a(study.name()).withHref(site.of(study))),
                                        textCell(
                                                study.link() == null
                                                        ? say("open.origin." + study.origin())
                                                        : Path.of(study.link()).toString()),
                                        td(when(study.added()))))));
    }
}
