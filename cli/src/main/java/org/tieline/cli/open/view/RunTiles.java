package org.tieline.cli.open.view;

import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.progress;

import j2html.tags.DomContent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Options;
import org.tieline.cli.open.store.KeptRun;
import org.tieline.cli.open.store.RunEnd;
import org.tieline.cli.open.store.RunPhase;
import org.tieline.cli.open.store.RunSettings;
import org.tieline.cli.open.store.RunStep;
import org.tieline.protocol.policy.PolicyOptions;

/** A run's headline figures: those so far while it is under way, and then those of its results. */
final class RunTiles extends Markup {
    private final KeptRun run;
    private final RunSettings settings;

    RunTiles(Site site, KeptRun run) {
        super(site);
        this.run = run;
        settings = run.start().settings();
    }

    DomContent soFar(List<RunStep> steps) {
        RunStep last = steps.isEmpty() ? new RunStep(0, null, null, null, "") : steps.get(steps.size() - 1);
        Duration elapsed = Duration.between(Instant.parse(run.start().started()), Instant.now());
        return dl(
                        settings.makesPolicy() ? policySoFar(last) : planSoFar(last),
                        steps(last.number(), elapsed.toMillis() / 1e3))
                .withClass("tiles")
                .withId("so-far")
                .attr("data-live");
    }

    private DomContent planSoFar(RunStep last) {
        Options options = settings.planOptions();
        String goal = say(
                "open.figure.goal",
                "gap",
                percent(options.tolerance()),
                "prices",
                options.priceTolerance().isPresent());
        return each(
                money(say("open.figure.upper"), last.upper(), last.currency(), say("open.figure.upperNote")),
                money(
                        say("open.figure.lower"),
                        roundedDown(last.lower()),
                        last.currency(),
                        say("open.figure.lowerNote")),
                tile(say("open.figure.gap"), gap(last.gap()), "", goal));
    }

    private DomContent policySoFar(RunStep last) {
        RunPhase now = run.folder().phase();
        DomContent phase = div(
                dt(say("open.figure.phase")),
                dd(progress()
                        .withValue(Integer.toString(now.done()))
                        .withMax(Integer.toString(Math.max(1, now.steps())))),
                dd(say("open.phase." + now.phase().name().toLowerCase(Locale.ROOT)))
                        .withClass("note"));
        return each(
                money(say("open.figure.sampled"), last.upper(), last.currency(), say("open.figure.sampledNote")),
                policyBound(last.lower(), last.currency()),
                phase);
    }

    DomContent atTheEnd(RunEnd.Headline figures) {
        String currency = figures.currency();
        String savingsNote = say(figures.savings() == null ? "open.figure.noSavings" : "open.figure.savingsNote");
        DomContent savings = money(say("open.figure.savings"), figures.savings(), currency, savingsNote);
        DomContent tiles;
        if (settings.makesPolicy()) {
            String error = say("open.figure.error", "error", number(figures.costError(), 0) + " " + currency);
            tiles = each(
                    money(say("open.figure.expected"), figures.cost(), currency, error),
                    savings,
                    policyBound(figures.lowerBound(), currency));
        } else {
            String bound =
                    say("open.figure.bound", "cost", number(roundedDown(figures.lowerBound()), 0) + " " + currency);
            tiles = each(
                    money(say("open.figure.cost"), figures.cost(), currency, say("open.figure.costNote")),
                    savings,
                    tile(say("open.figure.gap"), gap(figures.gap()), "", bound));
        }
        return dl(tiles, steps(figures.steps(), figures.seconds())).withClass("tiles");
    }

    private DomContent policyBound(@Nullable Double bound, String currency) {
        PolicyOptions options = settings.policyOptions();
        String meaning = options.method() == PolicyOptions.Method.CONFIDENTIAL
                ? "open.figure.noBound"
                : options.hasRisk() ? "open.figure.riskBound" : "open.figure.policyBound";
        return money(say("open.figure.lower"), roundedDown(bound), currency, say(meaning));
    }

    private DomContent money(String name, @Nullable Double amount, String currency, String remark) {
        return tile(name, number(amount, 0), amount == null ? "" : currency, remark);
    }

    /** So that a lower bound is still one as it is shown. */
    private static @Nullable Double roundedDown(@Nullable Double bound) {
        return bound == null ? null : Math.floor(bound);
    }

    private DomContent steps(int count, double seconds) {
        String time = seconds < 60
                ? number(seconds, seconds < 10 ? 1 : 0) + " s"
                : (long) seconds / 60 + " min " + (long) seconds % 60 + " s";
        return tile(
                say(settings.makesPolicy() ? "open.figure.iterations" : "open.figure.rounds"),
                number((double) count, 0),
                "",
                time);
    }
}
