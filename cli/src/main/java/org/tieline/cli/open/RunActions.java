package org.tieline.cli.open;

import java.io.IOException;
import java.util.List;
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
import org.tieline.report.compare.ComparisonReport;
import org.tieline.results.compare.ComparedRun;
import org.tieline.results.compare.Comparison;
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
            var settings = new RunSettings(
                    form.text("label"),
                    site.language().tag(),
                    form.text("method"),
                    form.number("tolerance").orElse(Options.defaults().tolerance()),
                    form.number("seconds").orElse(null));
            settings.planOptions();
            return settings;
        } catch (IllegalArgumentException notAllowed) {
            throw PageRefusal.malformed();
        }
    }

    PageReply show(PageRequest request) throws IOException {
        KeptRun run = find(request.name(1));
        boolean studyIsListed = home.studies().find(run.start().study().id()).isPresent();
        List<KeptRun> all = run.state().hasResults() ? home.runs().list().items() : List.of();
        return PageReply.view(200, new OneRunView(site, run, run.folder().progress()).html(all, studyIsListed));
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
        var comparison = new Comparison(
                compared(request.query().text("a")), compared(request.query().text("b")));
        byte[] html = ComparisonReport.of(comparison).html(site.language());
        return PageReply.report(out -> out.write(html));
    }

    private ComparedRun compared(String number) {
        KeptRun run = find(number);
        if (!run.state().hasResults()) {
            throw PageRefusal.notFound();
        }
        return ComparedRun.read(run.folder().results())
                .named(Text.of("open.compare.name", "number", run.number()).in(site.language()));
    }

    private KeptRun find(String number) {
        return home.runs().find(number).orElseThrow(PageRefusal::notFound);
    }
}
