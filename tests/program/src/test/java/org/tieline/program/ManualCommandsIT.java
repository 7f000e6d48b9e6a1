package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.program.ManualPage.Block;
import org.tieline.program.Program.Ran;

/** Follows each page of the manual as a reader would, with the packaged program, in a folder that has only the examples. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the pages' commands are for a Unix shell")
@ExtendWith(Program.Shared.class)
class ManualCommandsIT {
    /** A cloud command that lacks its mark must fail, and never reach the AWS account of whoever runs the tests. */
    private static final Map<String, String> NO_AWS = Map.of(
            "TIELINE_API", "http://127.0.0.1:9",
            "AWS_ENDPOINT_URL", "http://127.0.0.1:9",
            "AWS_ACCESS_KEY_ID", "dummy",
            "AWS_SECRET_ACCESS_KEY", "dummy",
            "AWS_SESSION_TOKEN", "dummy",
            "AWS_EC2_METADATA_DISABLED", "true");

    private static Program program;

    @BeforeAll
    static void use(Program shared) {
        program = shared;
    }

    static List<ManualPage> pagesWithCommands() throws IOException {
        return ManualPage.all().stream()
                .filter(page -> page.blocks().stream().anyMatch(Block::isRun))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pagesWithCommands")
    void theCommandsSucceedAndPrintWhatThePageShows(ManualPage page, @TempDir Path work) throws Exception {
        // Runs this short are over before Java's optimising compiler pays for itself.
        Files.writeString(work.resolve("tieline"), """
                #!/bin/sh
                JAVA_OPTS=-XX:TieredStopAtLevel=1 exec '%s' "$@"
                """.formatted(program.script()));
        run(page, work, "chmod +x tieline; cp -r '" + program.home().resolve("examples") + "' .");
        String printed = "";
        for (Block block : page.blocks()) {
            Optional<String> name = block.fileName();
            if (name.isPresent()) {
                Path file = work.resolve(name.get());
                Files.createDirectories(file.getParent());
                Files.writeString(file, block.body());
            } else if (block.isOutput()) {
                assertThat(ShownOutput.firstMissing(block.body(), printed))
                        .as("a line that %s shows, and that is not in%n%s", page, printed)
                        .isEmpty();
            }
            printed = block.isRun() ? run(page, work, block.body()) : "";
        }
    }

    private static String run(ManualPage page, Path work, String commands) throws Exception {
        Ran ran = Program.run(work, NO_AWS, "sh", "-ec", commands);
        assertThat(ran.exit())
                .as("the exit code of these commands of %s:%n%s%s", page, commands, ran.err())
                .isZero();
        return ran.out();
    }
}
