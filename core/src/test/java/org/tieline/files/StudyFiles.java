package org.tieline.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tieline.api.InputException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.files.StudyReader.Contents;
import org.tieline.run.central.CentralProgram;
import org.tieline.run.local.LocalRun;

/** A study's files in memory, to change and then read. */
final class StudyFiles {
    static final Path CENTRAL_AMERICA = Path.of("../examples/central-america");
    static final double CENTRAL_AMERICA_COST = 7_316_630.14;

    final Map<String, byte[]> files = new TreeMap<>();

    static StudyFiles centralAmerica() {
        return of(CENTRAL_AMERICA);
    }

    /** One area with one stage and one plant, all in whole numbers, so that nothing in it shows a decimal mark. */
    static StudyFiles smallest() {
        return new StudyFiles()
                .with("periods.csv", "stage,hours\nt1,1")
                .with("areas.csv", "name\nA")
                .with("areas/A/demand.csv", "stage,demand_mw\nt1,100")
                .with("areas/A/thermal.csv", "name,max_mw,cost_per_mwh\nGas,200,10");
    }

    static StudyFiles of(Path folder) {
        var study = new StudyFiles();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                study.files.put(folder.toUri().relativize(file.toUri()).getPath(), Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return study;
    }

    List<String> paths() {
        return List.copyOf(files.keySet());
    }

    String text(String path) {
        return new String(Objects.requireNonNull(files.get(path), path), UTF_8);
    }

    StudyFiles with(String path, String text) {
        return with(path, text.getBytes(UTF_8));
    }

    StudyFiles with(String path, byte[] bytes) {
        files.put(path, bytes);
        return this;
    }

    StudyFiles edit(String path, UnaryOperator<String> change) {
        return with(path, change.apply(text(path)));
    }

    StudyFiles without(String start) {
        files.keySet().removeIf(path -> path.startsWith(start));
        return this;
    }

    StudyFiles renamed(UnaryOperator<String> change) {
        var study = new StudyFiles();
        files.forEach((path, bytes) -> study.with(change.apply(path), bytes));
        return study;
    }

    byte[] zip() {
        return zip(UTF_8);
    }

    byte[] zip(Charset names) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    Path writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder;
            for (String name : file.getKey().split("/", -1)) {
                path = FileNames.child(Files.createDirectories(path), name);
            }
            Files.write(path, file.getValue());
        }
        return folder;
    }

    Source source() {
        return StudyReader.open("study", zip());
    }

    Contents read() {
        return StudyReader.readAll(source());
    }

    /** The errors, of which there must be some. */
    List<String> problems() {
        return Objects.requireNonNull(catchThrowableOfType(InputException.class, this::read), "it was accepted")
                .problems();
    }

    static Contents read(byte[] upload) {
        return StudyReader.readAll(StudyReader.open("study", upload));
    }

    static Contents read(Path study) {
        return StudyReader.readAll(StudyReader.open(study));
    }

    static double cost(Contents study) {
        return LocalRun.solve(study, Options.defaults().withMethod(Method.CENTRAL), round -> {})
                .summary()
                .totalCost();
    }

    /** Every value that matters, as the central LP without the study's name. */
    static String values(Contents study) {
        var text = new StringWriter();
        try {
            CentralProgram.writeMps(study.grid(), study.areas(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replaceFirst("(?m)^NAME.*", "");
    }
}
