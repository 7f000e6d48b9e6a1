package org.tieline.cli.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tieline.cli.open.http.PageRefusal;
import org.tieline.cli.open.http.PageReply;
import org.tieline.cli.open.store.KeptRun;
import org.tieline.cli.open.view.ResultsPanel;
import org.tieline.input.container.FileNames;
import org.tieline.output.FileTree;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** Hands out the files of one folder of a run's results: the public one at the top, or an area's own. */
final class ResultDownloads {
    private final Path folder;

    /** What a download's name starts with, so that workbooks of different runs and areas can be told apart. */
    private final String title;

    private ResultDownloads(KeptRun run, Path folder, Text title, Language language) {
        if (!run.state().hasResults() || !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw PageRefusal.notFound();
        }
        this.folder = folder;
        this.title = title.in(language);
    }

    static ResultDownloads ofPublic(KeptRun run, Language language) {
        Text title = Text.of("open.download.public", "number", run.number());
        return new ResultDownloads(run, run.folder().results(), title, language);
    }

    static ResultDownloads ofArea(KeptRun run, String area, Language language) {
        Text title = Text.of("open.download.private", "number", run.number(), "area", area);
        return new ResultDownloads(run, child(run.folder().results().resolve("areas"), area), title, language);
    }

    /** A report to read, another file to save, or all of the folder's files as a zip. */
    PageReply file(String name) throws IOException {
        if (name.equals(ResultsPanel.ALL_FILES)) {
            return zip();
        }
        Path file = child(folder, name);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw PageRefusal.notFound();
        }
        return name.endsWith(".html")
                ? PageReply.report(out -> Files.copy(file, out))
                : PageReply.download(title + "-" + name, out -> Files.copy(file, out));
    }

    /** It takes no subfolder, so the public zip holds nothing of any area's. */
    private PageReply zip() throws IOException {
        List<Path> files = FileTree.children(folder).stream()
                .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
        return PageReply.download(title + ".zip", out -> {
            var zip = new ZipOutputStream(out);
            for (Path file : files) {
                zip.putNextEntry(new ZipEntry(FileNames.nameOf(file)));
                Files.copy(file, zip);
            }
            zip.close();
        });
    }

    private static Path child(Path folder, String name) {
        if (!FileNames.isName(name)) {
            throw PageRefusal.notFound();
        }
        return FileNames.child(folder, name);
    }
}
