package org.tieline.cli.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tieline.api.InputException;
import org.tieline.area.inflow.InflowHistory;
import org.tieline.area.inflow.InflowSchema;
import org.tieline.cli.open.http.PageRefusal;
import org.tieline.cli.open.http.PageReply;
import org.tieline.cli.open.http.PageRequest;
import org.tieline.cli.open.store.ExampleStudies;
import org.tieline.cli.open.store.Home;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.cli.open.store.StudyFile;
import org.tieline.cli.open.store.StudyUpload;
import org.tieline.cli.open.view.OneStudyView;
import org.tieline.cli.open.view.Site;
import org.tieline.cli.open.work.Failures;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.table.Problems;
import org.tieline.text.Problem;

/** What the page does with studies. */
final class StudyActions {
    private final Home home;
    private final Site site;

    StudyActions(Home home, Site site) {
        this.home = home;
        this.site = site;
    }

    /** It answers the page's script, which shows a refusal's text where the user is. */
    PageReply upload(PageRequest request) throws IOException {
        try {
            return PageReply.created(
                    site.of(home.studies().add(StudyUpload.read(request.body()), KeptStudy.Origin.DROPPED)));
        } catch (PageRefusal refusal) {
            return PageReply.text(refusal.status(), refusal.text().in(site.language()));
        } catch (IOException e) {
            return PageReply.text(500, Failures.explain(e).in(site.language()));
        }
    }

    PageReply openExample(PageRequest request) throws IOException {
        if (!ExampleStudies.NAMES.contains(request.name(1))) {
            throw PageRefusal.notFound();
        }
        return added(ExampleStudies.example(request.name(1), site.language()), KeptStudy.Origin.EXAMPLE);
    }

    PageReply openStarter() throws IOException {
        return added(ExampleStudies.starter(site.language()), KeptStudy.Origin.STARTER);
    }

    PageReply downloadStarter() throws IOException {
        StudyFile starter = ExampleStudies.starter(site.language());
        return PageReply.download(starter.name(), out -> out.write(starter.bytes()));
    }

    private PageReply added(StudyFile file, KeptStudy.Origin origin) throws IOException {
        return PageReply.seeOther(site.of(home.studies().add(file, origin)));
    }

    /** Reads the study afresh, as {@code tieline check} does. */
    PageReply show(PageRequest request) throws IOException {
        KeptStudy study = find(request);
        var view = new OneStudyView(site, study, home.runs().list().items());
        try {
            StudySource source = StudyReader.open(home.studies().pathOf(study));
            StudyReader.Checked checked = StudyReader.check(source);

            return PageReply.view(200, view.html(checked, checked.study() != null && hasHistory(source)));
        } catch (InputException unopened) {
            List<Problem> problems = unopened.texts().stream()
                    .map(text -> Problem.behind(text, Problem.Severity.ERROR))
                    .toList();
            return PageReply.view(200, view.html(new StudyReader.Checked(null, problems), false));
        }
    }

    /** Whether any area has past inflows.  */
    private static boolean hasHistory(StudySource source) {
        return source.labelled().values().stream()
                .anyMatch(area -> InflowHistory.isGiven(area.part().table(InflowSchema.HISTORY, new Problems())));
    }

    PageReply download(PageRequest request) throws IOException {
        KeptStudy study = find(request);
        return copyOf(study, home.studies().pathOf(study));
    }

    /** The page's copy of a study. One that is read where it is has none. */
    static PageReply copyOf(KeptStudy study, Path file) throws IOException {
        if (study.link() != null) {
            throw PageRefusal.notFound();
        }
        byte[] bytes = Files.readAllBytes(file);
        return PageReply.download(study.name(), out -> out.write(bytes));
    }

    PageReply delete(PageRequest request) throws IOException {
        home.studies().delete(find(request));
        return PageReply.seeOther(site.root());
    }

    KeptStudy find(PageRequest request) {
        return home.studies().find(request.name(1)).orElseThrow(PageRefusal::notFound);
    }
}
