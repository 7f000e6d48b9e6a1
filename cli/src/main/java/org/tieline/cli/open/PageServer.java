package org.tieline.cli.open;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.tieline.api.InputException;
import org.tieline.cli.open.http.Fields;
import org.tieline.cli.open.http.LoopbackServer;
import org.tieline.cli.open.http.PageRefusal;
import org.tieline.cli.open.http.PageReply;
import org.tieline.cli.open.http.PageRequest;
import org.tieline.cli.open.store.Home;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.cli.open.view.HomeView;
import org.tieline.cli.open.view.MessageView;
import org.tieline.cli.open.view.Site;
import org.tieline.cli.open.work.Failures;
import org.tieline.cli.open.work.RunSupervisor;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** The running page: which address does what, in which language, until the user quits. */
public final class PageServer implements AutoCloseable {
    @FunctionalInterface
    private interface Action {
        PageReply answer(PageRequest request) throws IOException;
    }

    private final Home home;
    private final LoopbackServer server;
    private final RunSupervisor supervisor;
    private final CountDownLatch quit = new CountDownLatch(1);
    private volatile Site site;

    private PageServer(Home home, LoopbackServer server, Language language) {
        this.home = home;
        this.server = server;
        supervisor = new RunSupervisor(home.runs());
        site = new Site(server.address().getRawPath(), language);
    }

    /** Starts to serve on a port, or on any free one for 0. */
    public static PageServer start(Home home, int port, Language language) throws IOException {
        var page = new PageServer(home, new LoopbackServer(port), language);
        page.server.serve(page::answer, () -> Text.of("open.refusal.forbidden").in(page.site.language()));
        return page;
    }

    /** The address of the first view, with its token. */
    public URI address() {
        return server.address();
    }

    public URI addressOf(KeptStudy study) {
        return address().resolve(site.of(study));
    }

    /** What to start a browser with in place of a view's address, since a command line shows in the list of processes. */
    public URI invitationTo(URI view, Duration life) {
        return server.invite(view, life);
    }

    private Map<String, Action> routes() {
        var studies = new StudyActions(home, site);
        var runs = new RunActions(home, supervisor, site);
        var routes = new HashMap<String, Action>();
        routes.put("GET ", request -> PageReply.view(200, new HomeView(site).html(home)));
        routes.put("GET static/?", request -> StaticFiles.get(request.name(1)));
        routes.put("POST language", request -> switchLanguage(request.form()));
        routes.put(
                "POST quit",
                request -> PageReply.view(200, new MessageView(site).farewell()).andThen(quit::countDown));
        routes.put("GET starter", request -> studies.downloadStarter());
        routes.put("POST starter", request -> studies.openStarter());
        routes.put("POST examples/?", studies::openExample);
        routes.put("POST studies", studies::upload);
        routes.put("GET studies/?", studies::show);
        routes.put("GET studies/?/file", studies::download);
        routes.put("POST studies/?/delete", studies::delete);
        routes.put("POST studies/?/runs", request -> runs.start(studies.find(request), request.form()));
        routes.put("GET runs/?", runs::show);
        routes.put("POST runs/?/stop", runs::stop);
        routes.put("POST runs/?/resume", runs::resume);
        routes.put("POST runs/?/cancel", runs::cancel);
        routes.put("POST runs/?/delete", runs::delete);
        routes.put("GET runs/?/study", runs::study);
        routes.put("GET runs/?/results/?", runs::publicFile);
        routes.put("GET runs/?/results/areas/?/?", runs::areaFile);
        routes.put("GET compare", runs::compare);
        return routes;
    }

    private PageReply answer(PageRequest request) {
        try {
            for (Map.Entry<String, Action> route : routes().entrySet()) {
                if (request.matches(route.getKey())) {
                    return route.getValue().answer(request);
                }
            }
            throw PageRefusal.notFound();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            int status = e instanceof PageRefusal refusal ? refusal.status() : e instanceof InputException ? 400 : 500;
            return PageReply.view(status, new MessageView(site).failure(Failures.explain(e)));
        }
    }

    private PageReply switchLanguage(Fields form) throws IOException {
        Language language = Language.parse(form.text("language")).orElseThrow(PageRefusal::malformed);
        site = new Site(site.root(), language);
        home.remember(language);
        String view = form.text("view");
        return PageReply.seeOther(site.root() + (view.matches("(studies|runs)/\\w+") ? view : ""));
    }

    /** Returns once the user has chosen Quit. */
    public void awaitQuit() throws InterruptedException {
        quit.await();
    }

    @Override
    public void close() {
        server.close();
        supervisor.close();
    }
}
