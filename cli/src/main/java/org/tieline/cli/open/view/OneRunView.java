package org.tieline.cli.open.view;

import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Options;
import org.tieline.cli.open.store.KeptRun;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.cli.open.store.RunEnd;
import org.tieline.cli.open.store.RunState;
import org.tieline.cli.open.store.RunStep;
import org.tieline.results.shared.Json;
import org.tieline.text.Text;

/** One run: its bounds as they close, and then its results, or why it has none. */
public final class OneRunView extends Markup {
    /** What bounds.js draws. */
    private record Curves(
            String stepName,
            String lowerName,
            String upperName,
            List<Integer> steps,
            List<@Nullable Double> lower,
            List<@Nullable Double> upper) {}

    private final KeptRun run;
    private final List<RunStep> steps;

    public OneRunView(Site site, KeptRun run, List<RunStep> steps) {
        super(site);
        this.run = run;
        this.steps = steps;
    }

    /** {@code others} are the runs that it may be compared with. */
    public String html(List<KeptRun> others, boolean studyIsListed) {
        String name = say(RunTable.nameOf(run));
        List<Text> messages = run.end() == null ? List.of() : run.end().texts();
        boolean underWay = run.state().isUnderWay();
        return new Frame(site)
                .around(
                        name,
                        "runs/" + run.number(),
                        div(div(h1(name), subtitle(studyIsListed)), actions()).withClass("heading"),
                        section(
                                        verdict(),
                                        iff(!messages.isEmpty(), lines(messages)),
                                        iff(underWay, progressTiles()),
                                        iff(run.figures(), this::finalTiles))
                                .withClass("first")
                                .withData("state", run.state().toString()),
                        iff(run.figures(), figures -> new ResultsPanel(site, run).html(figures.areas(), others)),
                        iff(underWay || steps.size() > 1, chart()));
    }

    private DomContent subtitle(boolean studyIsListed) {
        KeptStudy study = run.start().study();
        return p(
                        studyIsListed ? a(study.name()).withHref(site.of(study)) : text(study.name()),
                        text(" · " + say("open.method." + run.start().settings().method()) + " · "
                                + when(run.start().started())))
                .withClass("subtitle");
    }

    private DomContent actions() {
        String path = site.ofRun(run.number());
        if (run.state().isUnderWay()) {
            return div(post(path + "/cancel", button(say("open.run.cancel")).withId("cancel")))
                    .withClass("row");
        }
        return div(
                        iff(run.start().study().link() == null, linkButton(say("open.run.study"), path + "/study")),
                        post(path + "/delete", button(say("open.run.delete")).withId("delete"))
                                .withData("confirm", say("open.run.confirmDelete")))
                .withClass("row");
    }

    private DomContent verdict() {
        RunState state = run.state();
        String tone =
                state == RunState.CONVERGED ? "good" : state.isUnderWay() || state == RunState.CANCELLED ? "" : "bad";
        String why = run.figures().map(RunEnd.Headline::status).orElse(state.toString());
        return p(new RunTable(site).state(state), text(" · " + say("open.verdict." + why)))
                .withClasses("verdict", tone);
    }

    private DomContent progressTiles() {
        RunStep last = steps.isEmpty() ? new RunStep(0, null, null, null, "") : steps.get(steps.size() - 1);
        Duration elapsed = Duration.between(Instant.parse(run.start().started()), Instant.now());
        Options options = run.start().settings().planOptions();
        String goal = say(
                "open.figure.goal",
                "gap",
                percent(options.tolerance()),
                "prices",
                options.priceTolerance().isPresent());
        return dl(
                        tile(
                                say("open.figure.upper"),
                                number(last.upper(), 0),
                                last.currency(),
                                say("open.figure.upperNote")),
                        tile(
                                say("open.figure.lower"),
                                number(last.lower(), 0),
                                last.currency(),
                                say("open.figure.lowerNote")),
                        tile(say("open.figure.gap"), gap(last.gap()), "", goal),
                        stepsTile(last.number(), elapsed.toMillis() / 1e3))
                .withClass("tiles")
                .withId("so-far")
                .attr("data-live");
    }

    private DomContent finalTiles(RunEnd.Headline figures) {
        String currency = figures.currency();
        String savings = say(figures.savings() == null ? "open.figure.noSavings" : "open.figure.savingsNote");
        String bound = say(
                "open.figure.bound",
                "cost",
                number(figures.lowerBound() == null ? null : Math.floor(figures.lowerBound()), 0) + " " + currency);
        return dl(
                        tile(say("open.figure.cost"), number(figures.cost(), 0), currency, say("open.figure.costNote")),
                        tile(
                                say("open.figure.savings"),
                                number(figures.savings(), 0),
                                figures.savings() == null ? "" : currency,
                                savings),
                        tile(say("open.figure.gap"), gap(figures.gap()), "", bound),
                        stepsTile(figures.steps(), figures.seconds()))
                .withClass("tiles");
    }

    private DomContent stepsTile(int count, double seconds) {
        String time = seconds < 60
                ? number(seconds, seconds < 10 ? 1 : 0) + " s"
                : (long) seconds / 60 + " min " + (long) seconds % 60 + " s";
        return tile(say("open.figure.rounds"), number((double) count, 0), "", time);
    }

    private DomContent chart() {
        var curves = new Curves(
                say("open.chart.round"),
                say("open.figure.lower"),
                say("open.figure.upper"),
                steps.stream().map(RunStep::number).toList(),
                steps.stream().<@Nullable Double>map(RunStep::lower).toList(),
                steps.stream().<@Nullable Double>map(RunStep::upper).toList());
        String heading = say("open.chart.heading");
        return titled(
                heading,
                div().withId("bounds").attr("role", "img").attr("aria-label", heading),
                p(say("open.chart.note"))
                        .withClass("note")
                        .withId("progress")
                        .attr("data-live")
                        .withData("progress", Json.text(curves)));
    }
}
