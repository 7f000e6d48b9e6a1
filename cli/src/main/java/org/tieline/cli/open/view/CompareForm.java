package org.tieline.cli.open.view;

import static j2html.TagCreator.button;
import static j2html.TagCreator.each;
import static j2html.TagCreator.form;
import static j2html.TagCreator.label;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.cli.open.store.KeptRun;

/** Chooses two runs to compare. It is left out until two plans, or two policies, have results. */
final class CompareForm extends Markup {
    private final List<KeptRun> runs;

    /** The runs are given with the latest first. */
    CompareForm(Site site, List<KeptRun> all) {
        super(site);
        runs = all.stream().filter(run -> run.state().hasResults()).toList();
    }

    DomContent ofLatest() {
        return runs.stream().flatMap(run -> proposal(run).stream()).findFirst().orElse(each());
    }

    DomContent of(KeptRun run) {
        return proposal(run).orElse(each());
    }

    /** Proposes to compare a run with the one of its kind before it, or else with the latest other. */
    private Optional<DomContent> proposal(KeptRun run) {
        return runs.stream()
                .filter(other -> other.number() != run.number()
                        && other.start().settings().makesPolicy()
                                == run.start().settings().makesPolicy())
                .min(Comparator.comparing(other -> other.number() > run.number()))
                .<DomContent>map(other -> form(
                                field(say("open.compare.first"), "a", other),
                                field(say("open.compare.second"), "b", run),
                                button(say("open.compare.go")),
                                button(say("open.compare.save"))
                                        .withName("save")
                                        .withValue("yes")
                                        .attr("formtarget", "_self"))
                        .withAction(site.root() + "compare")
                        .withTarget("_blank")
                        .attr("rel", "noopener")
                        .withId("compare")
                        .withClass("row"));
    }

    private DomContent field(String name, String field, KeptRun chosen) {
        Function<KeptRun, String> shown = run -> String.join(
                " · ",
                say(RunTable.nameOf(run)),
                new RunTable(site).kind(run),
                run.start().study().name());
        return each(
                label(name).withFor(field),
                choice(field, runs, run -> Integer.toString(run.number()), shown, chosen)
                        .withId(field));
    }
}
