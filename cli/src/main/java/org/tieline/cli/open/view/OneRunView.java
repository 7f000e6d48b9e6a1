package org.tieline.cli.open.view;

import static j2html.TagCreator.a;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.cli.open.store.KeptRun;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.cli.open.store.RunEnd;
import org.tieline.cli.open.store.RunSettings;
import org.tieline.cli.open.store.RunState;
import org.tieline.cli.open.store.RunStep;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.results.shared.Json;
import org.tieline.text.Text;

/** One run: its bounds as they close, and then its results, or why it has none. */
public final class OneRunView extends Markup {
    /** What bounds.js draws. A series with no name is left out. */
    private record Curves(
            String stepName,
            String lowerName,
            String upperName,
            List<Integer> steps,
            List<@Nullable Double> lower,
            List<@Nullable Double> upper) {}

    private final KeptRun run;
    private final RunSettings settings;
    private final List<RunStep> steps;

    public OneRunView(Site site, KeptRun run) {
        super(site);
        this.run = run;
        settings = run.start().settings();
        steps = run.folder().progress();
    }

    /** {@code others} are the runs that it may be compared with. */
    public String html(List<KeptRun> others, boolean studyIsListed) {
        String name = say(RunTable.nameOf(run));
        List<Text> messages = run.end() == null ? List.of() : run.end().texts();
        boolean underWay = run.state().isUnderWay();
        var tiles = new RunTiles(site, run);
        return new Frame(site)
                .around(
                        name + " · " + say("open.state." + run.state()),
                        "runs/" + run.number(),
                        div(
                                        div(h1(name), subtitle(studyIsListed)),
                                        div(actions()).withClass("row"))
                                .withClass("heading"),
                        section(
                                        verdict(),
                                        iff(!messages.isEmpty(), lines(messages)),
                                        underWay ? tiles.soFar(steps) : iff(run.figures(), tiles::atTheEnd))
                                .withClass("first")
                                .withData("state", run.state().toString()),
                        iff(run.figures(), figures -> new ResultsPanel(site, run).html(figures.areas(), others)),
                        iff(underWay || steps.size() > 1, chart()));
    }

    private DomContent subtitle(boolean studyIsListed) {
        KeptStudy study = run.start().study();
        var facts = new ArrayList<>(List.of(new RunTable(site).kind(run), say("open.method." + settings.method())));
        RunSettings.ForPolicy policy = settings.policy();
        if (policy != null && policy.riskWeight() > 0) {
            facts.add(say("open.run.risk", "weight", percent(policy.riskWeight()), "tail", percent(policy.riskTail())));
        }
        if (policy != null && policy.persistent()) {
            facts.add(say("open.inflows.persistent"));
        }
        if (policy != null && policy.resumes() != null) {
            facts.add(say("open.run.resumes", "number", policy.resumes()));
        }
        facts.add(when(run.start().started()));
        return p(
                        studyIsListed ? a(study.name()).withHref(site.of(study)) : text(study.name()),
                        text(" · " + String.join(" · ", facts)))
                .withClass("subtitle");
    }

    private DomContent actions() {
        String path = site.ofRun(run.number());
        if (run.state().isUnderWay()) {
            return each(
                    iff(
                            settings.makesPolicy() && run.state() == RunState.RUNNING,
                            post(
                                    path + "/stop",
                                    button(say("open.run.stop"))
                                            .withClass("primary")
                                            .withId("stop"))),
                    post(path + "/cancel", button(say("open.run.cancel")).withId("cancel")));
        }
        return each(
                iff(
                        run.canResume(),
                        post(path + "/resume", button(say("open.run.resume")).withId("resume"))),
                iff(run.start().study().link() == null, linkButton(say("open.run.study"), path + "/study")),
                post(path + "/delete", button(say("open.run.delete")).withId("delete"))
                        .withData("confirm", say("open.run.confirmDelete")));
    }

    private DomContent verdict() {
        RunState state = run.state();
        String tone =
                state == RunState.CONVERGED ? "good" : state.isUnderWay() || state == RunState.CANCELLED ? "" : "bad";
        String why = state == RunState.STOPPING && !run.folder().isCancelled()
                ? "finishing"
                : run.figures().map(RunEnd.Headline::status).orElse(state.toString());
        return p(new RunTable(site).state(state), text(" · " + say("open.verdict." + why)))
                .withClasses("verdict", tone);
    }

    private DomContent chart() {
        boolean policy = settings.makesPolicy();
        boolean bounded = !policy || settings.policyOptions().method() == PolicyOptions.Method.CENTRAL;
        var curves = new Curves(
                say(policy ? "open.chart.iteration" : "open.chart.round"),
                bounded ? say("open.figure.lower") : "",
                say(policy ? "open.figure.sampled" : "open.figure.upper"),
                steps.stream().map(RunStep::number).toList(),
                steps.stream().<@Nullable Double>map(RunStep::lower).toList(),
                steps.stream().<@Nullable Double>map(RunStep::upper).toList());
        String heading = say(policy ? "open.chart.policyHeading" : "open.chart.heading");
        return titled(
                heading,
                div().withId("bounds").attr("role", "img").attr("aria-label", heading),
                p(say(policy ? "open.chart.policyNote" : "open.chart.note"))
                        .withClass("note")
                        .withId("progress")
                        .attr("data-live")
                        .withData("progress", Json.text(curves).replaceAll("\n *", "")));
    }
}
