package org.tieline.cli.open.view;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.span;
import static j2html.TagCreator.td;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.List;
import org.tieline.cli.open.store.KeptRun;
import org.tieline.cli.open.store.RunState;
import org.tieline.text.Text;

/** A list of runs, whose states keep up to date. */
final class RunTable extends Markup {
    RunTable(Site site) {
        super(site);
    }

    DomContent html(List<KeptRun> runs) {
        DomContent headings = tr(
                column(say("open.column.run")),
                textColumn(say("open.column.study")),
                textColumn(say("open.column.kind")),
                textColumn(say("open.column.state")),
                column(say("open.column.cost")),
                column(say("open.column.started")));
        // The first view has the same cells, and asking for it does not read a study again.
        return div(grid(say("open.home.runs"), headings, runs.stream().map(this::row)))
                .withData("follow", site.root());
    }

    private DomContent row(KeptRun run) {
        String cost = run.figures()
                .map(figures -> number(figures.cost(), 0) + " " + figures.currency())
                .orElse(UNKNOWN);
        return tr(
                rowName(a(say(nameOf(run))).withHref(site.ofRun(run.number()))),
                textCell(run.start().study().name()),
                textCell(kind(run)),
                td(state(run.state()))
                        .withClass("text")
                        .withId("state-" + run.number())
                        .attr("data-live"),
                td(cost).withId("cost-" + run.number()).attr("data-live"),
                td(when(run.start().started())));
    }

    String kind(KeptRun run) {
        return say(run.start().settings().makesPolicy() ? "open.kind.policy" : "open.kind.plan");
    }

    DomContent state(RunState state) {
        return span(say("open.state." + state)).withClasses("state", state.toString());
    }

    static Text nameOf(KeptRun run) {
        return Text.join(
                " · ",
                List.of(
                        Text.of("open.run.name", "number", run.number()),
                        run.start().settings().label()));
    }
}
