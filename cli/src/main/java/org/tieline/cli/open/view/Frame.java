package org.tieline.cli.open.view;

import static j2html.TagCreator.a;
import static j2html.TagCreator.body;
import static j2html.TagCreator.button;
import static j2html.TagCreator.each;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.input;
import static j2html.TagCreator.link;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.noscript;
import static j2html.TagCreator.p;
import static j2html.TagCreator.script;
import static j2html.TagCreator.span;
import static j2html.TagCreator.title;

import j2html.tags.DomContent;
import java.util.List;
import org.tieline.cli.open.store.StudyUpload;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** What stands around every view: its head, the bar with the languages and Quit, and what the scripts need to know. */
final class Frame extends Markup {
    /** Each language by its own name, so that whoever needs it can find it. */
    private static final Text OWN_NAME = Text.of("open.language.name");

    Frame(Site site) {
        super(site);
    }

    /** {@code view} is its path after the token, to come back to in another language. */
    String around(String name, String view, DomContent... contents) {
        String files = site.root() + "static/";
        return document(
                name,
                each(
                        link().withRel("stylesheet").withHref(files + "uPlot.min.css"),
                        link().withRel("stylesheet").withHref(files + "page.css"),
                        link().withRel("stylesheet").withHref(files + "open.css"),
                        script().withSrc(files + "uPlot.iife.min.js").isDefer(),
                        script().withSrc(files + "main.js").withType("module")),
                body(
                                bar(view),
                                p().withId("notice").attr("role", "status"),
                                noscript(p(say("open.noScript")).withClass("warning")),
                                main(contents))
                        .withData("root", site.root())
                        .withData("locale", site.language().locale().toLanguageTag())
                        .withData("most-bytes", Integer.toString(StudyUpload.MOST_BYTES))
                        .withData("most-files", Integer.toString(StudyUpload.MOST_FILES))
                        .withData("too-large", say(StudyUpload.tooLarge()))
                        .withData("drop", say("open.upload.release"))
                        .withData("reading", say("open.upload.reading"))
                        .withData("not-sent", say("open.upload.notSent"))
                        .withData("silent", say("open.silent")));
    }

    String document(String name, DomContent files, DomContent whole) {
        return "<!DOCTYPE html>"
                + html(
                                head(
                                        meta().withCharset("utf-8"),
                                        meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                                        title(name + " · tieline"),
                                        link().withRel("icon").withHref("data:,"),
                                        files),
                                whole)
                        .withLang(site.language().tag())
                        .render();
    }

    private DomContent bar(String view) {
        DomContent languages = each(
                List.of(Language.values()),
                language -> button(OWN_NAME.in(language))
                        .withName("language")
                        .withValue(language.tag())
                        .withLang(language.tag())
                        .attr("aria-pressed", Boolean.toString(language == site.language())));
        return header(
                        span("tieline").withClass("brand"),
                        a(say("open.bar.home")).withHref(site.root()),
                        post(
                                        site.root() + "language",
                                        input().withType("hidden")
                                                .withName("view")
                                                .withValue(view),
                                        languages)
                                .withClass("languages"),
                        post(site.root() + "quit", button(say("open.bar.quit")))
                                .withId("quit")
                                .withData("confirm", say("open.bar.confirmQuit")))
                .withClass("bar");
    }
}
