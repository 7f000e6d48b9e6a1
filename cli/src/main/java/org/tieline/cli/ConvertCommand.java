package org.tieline.cli;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.Subcommand;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StudyOutput;
import org.tieline.input.write.StudyWriter;
import org.tieline.run.central.CentralProgram;
import org.tieline.run.memory.MemoryCaps;
import org.tieline.run.memory.MemoryNeed;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Writes a study as a folder, a zip or a workbook, or its central LP as MPS.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "STUDY", description = "A folder, a .zip or an .xlsx workbook.")
    private Path path = Path.of("");

    @Parameters(index = "1", paramLabel = "TARGET", description = "A new folder, or a .zip, .xlsx or .mps file.")
    private Path target = Path.of("");

    @Option(names = "--force", description = "Replace the target file. A folder that holds anything is never replaced.")
    private boolean force;

    @Override
    public Integer call() {
        StudySource source = StudyReader.open(path);
        boolean mps = FileNames.nameOf(target).toLowerCase(Locale.ROOT).endsWith(".mps");
        StudyReader.Contents study = mps ? StudyReader.readAll(source) : StudyReader.read(source, source::hasArea);
        err().warn(study.warnings());
        if (mps) {
            err().warn(MemoryCaps.require(MemoryNeed.forMps(study.grid(), study.areas())));
            StudyOutput.writeFile(target, force, out -> {
                var writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                CentralProgram.writeMps(study.grid(), study.areas(), writer);
                writer.flush();
            });
        } else {
            err().warn(StudyWriter.write(source, study, target, force, language()));
        }
        out().line(Text.of("cli.wrote", "target", target));
        return Exit.OK;
    }
}
