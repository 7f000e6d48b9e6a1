package org.tieline.cli.open.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.tieline.api.InputException;
import org.tieline.text.Language;

/** The folder in which the page keeps its studies, its runs and the user's choice of language. */
public final class Home {
    private record Preferences(int format, String language) {}

    private final Path folder;
    private final StudyStore studies;
    private final RunStore runs;

    public Home(Path folder) throws IOException {
        this.folder = folder.toAbsolutePath().normalize();
        studies = new StudyStore(privateFolder("studies"));
        runs = new RunStore(privateFolder("runs"));
    }

    /** Makes a subfolder that only this user can enter. On Windows it takes the rights of the user's profile. */
    private Path privateFolder(String name) throws IOException {
        Path made = Files.createDirectories(folder.resolve(name));
        if (Files.getFileAttributeView(made, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(made, PosixFilePermissions.fromString("rwx------"));
        }
        return made.toRealPath();
    }

    public Path folder() {
        return folder;
    }

    public StudyStore studies() {
        return studies;
    }

    public RunStore runs() {
        return runs;
    }

    /** The language that was last chosen on the page. */
    public Optional<Language> language() {
        try {
            return StoredJson.read(preferences(), Preferences.class)
                    .map(Preferences::language)
                    .flatMap(Language::parse);
        } catch (InputException unreadable) {
            // The page must still open, and one click chooses the language again.
            return Optional.empty();
        }
    }

    public void remember(Language language) throws IOException {
        StoredJson.write(preferences(), new Preferences(StoredJson.FORMAT, language.tag()));
    }

    private Path preferences() {
        return folder.resolve("preferences.json");
    }
}
