package org.tieline.cli.open;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tieline.api.Options;
import org.tieline.cli.open.http.Fields;
import org.tieline.cli.open.http.PageRefusal;
import org.tieline.cli.open.http.PageReply;
import org.tieline.cli.open.http.PageRequest;
import org.tieline.cli.open.store.Home;
import org.tieline.cli.open.store.KeptRun;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.cli.open.store.RunSettings;
import org.tieline.cli.open.view.OneRunView;
import org.tieline.cli.open.view.Site;
import org.tieline.cli.open.work.RunSupervisor;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.report.compare.ComparisonReport;
import org.tieline.report.compare.PolicyComparisonReport;
import org.tieline.report.page.Page;
import org.tieline.results.compare.ComparedRun;
import org.tieline.results.compare.Comparison;
import org.tieline.results.compare.PolicyComparison;
import org.tieline.text.Text;

/** What the page does with runs. */
final class RunActions {
    private final Home home;
    private final RunSupervisor supervisor;
    private final Site site;

    RunActions(Home home, RunSupervisor supervisor, Site site) {
        this.home = home;
        this.supervisor = supervisor;
        this.site = site;
    }

    PageReply start(KeptStudy study, Fields form) throws IOException {
        return PageReply.seeOther(
                site.ofRun(supervisor.start(study, home.studies().pathOf(study), settings(form))));
    }

    private RunSettings settings(Fields form) {
        try {
            return new RunSettings(
                    form.text("label"),
                    site.language().tag(),
                    form.text("method"),
                    form.number("tolerance").orElse(Options.defaults().tolerance()),
                    form.number("seconds").orElse(null),
                    form.text("job").equals("policy") ? policySettings(form) : null);
        } catch (IllegalArgumentException notAllowed) {
            throw PageRefusal.malformed();
        }
    }

    private static RunSettings.ForPolicy policySettings(Fields form) {
        PolicyOptions defaults = PolicyOptions.defaults();
        return new RunSettings.ForPolicy(
                form.number("risk-weight").orElse(defaults.riskWeight()),
                form.number("risk-tail").orElse(defaults.riskTail()),
                form.text("inflows").equals("persistent"),
                form.number("simulations").map(Double::intValue).orElse(defaults.simulations()),
                null);
    }

    /** Starts a new run that goes on improving a policy, on the study as the earlier run had it. */
    PageReply resume(PageRequest request) throws IOException {
        KeptRun run = find(request.name(1));
        if (!run.canResume()) {
            throw PageRefusal.notFound();
        }
        KeptRun.Start start = run.start();
        RunSettings settings = start.settings().resuming(run.number(), site.language());
        return PageReply.seeOther(
                site.ofRun(supervisor.start(start.study(), run.folder().study(start), settings)));
    }

    PageReply show(PageRequest request) throws IOException {
        KeptRun run = find(request.name(1));
        boolean studyIsListed = home.studies().find(run.start().study().id()).isPresent();
        List<KeptRun> all = run.state().hasResults() ? home.runs().list().items() : List.of();
        return PageReply.view(200, new OneRunView(site, run).html(all, studyIsListed));
    }

    PageReply stop(PageRequest request) throws IOException {
        KeptRun run = find(request.name(1));
        if (run.state().isUnderWay() && run.start().settings().makesPolicy()) {
            run.folder().stop();
        }
        return PageReply.seeOther(site.ofRun(run.number()));
    }

    PageReply cancel(PageRequest request) throws IOException {
        KeptRun run = find(request.name(1));
        if (run.state().isUnderWay()) {
            run.folder().cancel();
        }
        return PageReply.seeOther(site.ofRun(run.number()));
    }

    PageReply delete(PageRequest request) throws IOException {
        KeptRun run = find(request.name(1));
        if (run.state().isUnderWay()) {
            throw new PageRefusal(409, Text.of("open.refusal.underWay"));
        }
        home.runs().delete(run);
        return PageReply.seeOther(site.root());
    }

    PageReply study(PageRequest request) throws IOException {
        KeptRun run = find(request.name(1));
        return StudyActions.copyOf(run.start().study(), run.folder().study(run.start()));
    }

    PageReply publicFile(PageRequest request) throws IOException {
        return ResultDownloads.ofPublic(find(request.name(1)), site.language()).file(request.name(3));
    }

    PageReply areaFile(PageRequest request) throws IOException {
        return ResultDownloads.ofArea(find(request.name(1)), request.name(4), site.language())
                .file(request.name(5));
    }

    /** The page that {@code tieline compare} writes. */
    PageReply compare(PageRequest request) {
        KeptRun a = withResults(request.query().text("a"));
        KeptRun b = withResults(request.query().text("b"));
        if (a.start().settings().makesPolicy() != b.start().settings().makesPolicy()) {
            throw new PageRefusal(400, Text.of("open.refusal.planWithPolicy"));
        }
        Page page = a.start().settings().makesPolicy() ? ofPolicies(a, b) : ofPlans(a, b);
        byte[] html = page.html(site.language());
        return request.query().text("save").isEmpty()
                ? PageReply.report(out -> out.write(html))
                : PageReply.download(nameOf(a) + "_" + nameOf(b) + ".html", out -> out.write(html));
    }

    private Page ofPlans(KeptRun a, KeptRun b) {
        return ComparisonReport.of(new Comparison(
                ComparedRun.read(a.folder().results()).named(nameOf(a)),
                ComparedRun.read(b.folder().results()).named(nameOf(b))));
    }

    private Page ofPolicies(KeptRun a, KeptRun b) {
        PolicyComparison read =
                PolicyComparison.read(a.folder().results(), b.folder().results());
        return PolicyComparisonReport.of(
                new PolicyComparison(read.a().named(nameOf(a)), read.b().named(nameOf(b))));
    }

    private String nameOf(KeptRun run) {
        return Text.of("open.compare.name", "number", run.number()).in(site.language());
    }

    private KeptRun withResults(String number) {
        return Optional.of(find(number)).filter(run -> run.state().hasResults()).orElseThrow(PageRefusal::notFound);
    }

    private KeptRun find(String number) {
        return home.runs().find(number).orElseThrow(PageRefusal::notFound);
    }
}
