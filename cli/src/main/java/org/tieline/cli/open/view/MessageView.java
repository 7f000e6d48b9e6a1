package org.tieline.cli.open.view;

import static j2html.TagCreator.body;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.main;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;

import org.tieline.text.Text;

/** A view that only says something. */
public final class MessageView extends Markup {
    public MessageView(Site site) {
        super(site);
    }

    public String failure(Text reason) {
        String heading = say("open.failure.heading");
        return new Frame(site)
                .around(
                        heading,
                        "",
                        h1(heading),
                        section(each(say(reason).lines().map(line -> p(line).withClass("warning"))))
                                .withClass("first"));
    }

    /** The last view. */
    public String farewell() {
        String heading = say("open.farewell.heading");
        return new Frame(site)
                .document(
                        heading,
                        each(),
                        body(main(h1(heading), p(say("open.farewell.text"))).withClass("farewell")));
    }
}
