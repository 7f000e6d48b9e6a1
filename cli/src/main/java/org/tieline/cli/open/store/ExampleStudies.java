package org.tieline.cli.open.store;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.own.OwnModel;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StarterStudy;
import org.tieline.input.write.StudyWriter;
import org.tieline.output.FileTree;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** The studies that come inside the program: the examples, and the starter. */
public final class ExampleStudies {
    public static final List<String> NAMES =
            List.of("central-america", "six-countries", "late-rains", "shared-valley", "own-model");

    private static final String FOLDER = "/org/tieline/cli/open/examples/";

    private ExampleStudies() {}

    public static StudyFile starter(Language language) throws IOException {
        return written(Text.of("open.starter.file").in(language) + ".xlsx", file -> StarterStudy.write(file, language));
    }

    /** An example as a workbook, which is the easiest form to edit; or as a zip, if a workbook cannot hold it. */
    public static StudyFile example(String name, Language language) throws IOException {
        StudyFile zip = StudyFile.ofFolder(name, files(name));
        StudySource source = StudyReader.open(name, zip.bytes());
        StudyReader.Contents study = StudyReader.readAll(source);
        return study.areas().stream().anyMatch(area -> OwnModel.of(area).isPresent())
                ? zip
                : written(name + ".xlsx", file -> StudyWriter.write(source, study, file, false, language));
    }

    private static StudyFile written(String name, Consumer<Path> write) throws IOException {
        Path folder = Files.createTempDirectory("tieline-");
        try {
            Path file = FileNames.child(folder, name);
            write.accept(file);
            return new StudyFile(name, Files.readAllBytes(file));
        } finally {
            FileTree.delete(folder);
        }
    }

    /** An example's files, from the jar or from the folder of a build. */
    private static Map<String, byte[]> files(String name) throws IOException {
        URL folder = Objects.requireNonNull(ExampleStudies.class.getResource(FOLDER + name), name);
        if (folder.openConnection() instanceof JarURLConnection inJar) {
            var files = new TreeMap<String, byte[]>();
            String prefix = inJar.getEntryName().replaceFirst("/?$", "/");
            // Java keeps this jar open for all who read it, so it is not closed here.
            JarFile jar = inJar.getJarFile();
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        files.put(entry.getName().substring(prefix.length()), in.readAllBytes());
                    }
                }
            }
            return files;
        }
        return filesIn(Path.of(URI.create(folder.toString())));
    }

    private static Map<String, byte[]> filesIn(Path folder) throws IOException {
        var files = new TreeMap<String, byte[]>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.toUri().relativize(file.toUri()).getPath(), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
