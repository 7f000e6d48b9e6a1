package org.tieline.cli.open.view;

import static j2html.TagCreator.b;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.input;
import static j2html.TagCreator.p;

import j2html.tags.DomContent;
import org.tieline.cli.open.store.StudyUpload;

/** Invites a drop, and has buttons that do the same. The drop itself works anywhere on any view. */
final class DropZone extends Markup {
    DropZone(Site site) {
        super(site);
    }

    DomContent html(String invitation) {
        return div(
                        p(b(invitation)),
                        div(
                                        button(say("open.drop.file")).withData("opens", "file"),
                                        button(say("open.drop.folder")).withData("opens", "folder"))
                                .withClass("row"),
                        input().withType("file")
                                .withId("file")
                                .withAccept(".xlsx,.xlsm,.zip")
                                .isHidden(),
                        input().withType("file")
                                .withId("folder")
                                .attr("webkitdirectory")
                                .isHidden(),
                        note(say(
                                "open.drop.limits",
                                "megabytes",
                                StudyUpload.MOST_BYTES / 1_000_000,
                                "files",
                                StudyUpload.MOST_FILES)))
                .withClass("drop");
    }
}
