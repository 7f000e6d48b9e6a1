package org.tieline.input;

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
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.read.StudyReader.Contents;
import org.tieline.run.central.CentralProgram;
import org.tieline.run.local.LocalRun;

/** A study's files in memory, to change and then read. */
public final class StudyFiles {
    public static final Path CENTRAL_AMERICA = Path.of("../examples/central-america");
    public static final double CENTRAL_AMERICA_COST = 7_316_630.14;

    final Map<String, byte[]> files = new TreeMap<>();

    public static StudyFiles centralAmerica() {
        return of(CENTRAL_AMERICA);
    }

    /** One area with one stage and one plant, all in whole numbers, so that nothing in it shows a decimal mark. */
    public static StudyFiles smallest() {
        return new StudyFiles()
                .with("periods.csv", "stage,hours\nt1,1")
                .with("areas.csv", "name\nA")
                .with("areas/A/demand.csv", "stage,demand_mw\nt1,100")
                .with("areas/A/thermal.csv", "name,max_mw,cost_per_mwh\nGas,200,10");
    }

    public static StudyFiles of(Path folder) {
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

    public List<String> paths() {
        return List.copyOf(files.keySet());
    }

    public String text(String path) {
        return new String(Objects.requireNonNull(files.get(path), path), UTF_8);
    }

    public StudyFiles with(String path, String text) {
        return with(path, text.getBytes(UTF_8));
    }

    public StudyFiles with(String path, byte[] bytes) {
        files.put(path, bytes);
        return this;
    }

    public StudyFiles edit(String path, UnaryOperator<String> change) {
        return with(path, change.apply(text(path)));
    }

    public StudyFiles without(String start) {
        files.keySet().removeIf(path -> path.startsWith(start));
        return this;
    }

    public StudyFiles renamed(UnaryOperator<String> change) {
        var study = new StudyFiles();
        files.forEach((path, bytes) -> study.with(change.apply(path), bytes));
        return study;
    }

    public byte[] zip() {
        return zip(UTF_8);
    }

    public byte[] zip(Charset names) {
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

    public Path writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder;
            for (String name : file.getKey().split("/", -1)) {
                path = FileNames.child(Files.createDirectories(path), name);
            }
            Files.write(path, file.getValue());
        }
        return folder;
    }

    public StudySource source() {
        return StudyReader.open("study", zip());
    }

    public Contents read() {
        return StudyReader.readAll(source());
    }

    /** The errors, of which there must be some. */
    public List<String> problems() {
        return Objects.requireNonNull(catchThrowableOfType(InputException.class, this::read), "it was accepted")
                .problems();
    }

    public static Contents read(byte[] upload) {
        return StudyReader.readAll(StudyReader.open("study", upload));
    }

    public static Contents read(Path study) {
        return StudyReader.readAll(StudyReader.open(study));
    }

    public static double cost(Contents study) {
        return LocalRun.solve(study, Options.defaults().withMethod(Method.CENTRAL), round -> {})
                .summary()
                .totalCost();
    }

    /** Every value that matters, as the central LP without the study's name. */
    public static String values(Contents study) {
        var text = new StringWriter();
        try {
            CentralProgram.writeMps(study.grid(), study.areas(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replaceFirst("(?m)^NAME.*", "");
    }
}
