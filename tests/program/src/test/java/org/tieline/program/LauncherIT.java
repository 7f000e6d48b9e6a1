package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.program.Program.Ran;

/** The checkout's launcher in a fresh clone, where Maven is a script, and running the jar prints it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it starts the shell script")
class LauncherIT {
    @TempDir
    Path clone;

    @BeforeEach
    void makeClone() throws Exception {
        Files.copy(Program.ROOT.resolve("tieline"), clone.resolve("tieline"));
        for (String source : new String[] {"pom.xml", "core/pom.xml", "core/src/main", "cli/pom.xml", "cli/src/main"}) {
            script(source, "");
        }
        script("cli/src/dist/tieline", "cat \"$TIELINE_JAR\"");
        // The pause gives other commands the chance to meet a half-written jar. No assertion rests on its length.
        script("bin/mvn", """
                echo build >>builds
                mkdir -p cli/target
                echo half >cli/target/tieline.jar
                if [ -n "${KILL:-}" ]; then kill -9 "$KILL"; exit 1; fi
                sleep 1
                echo whole >cli/target/tieline.jar
                """);
    }

    private void script(String name, String text) throws Exception {
        Path file = clone.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Ran shell(String commands) throws Exception {
        return Program.run(
                clone, Map.of("PATH", clone.resolve("bin") + ":" + System.getenv("PATH")), "sh", "-c", commands);
    }

    @Test
    void commandsStartedTogetherShareOneBuild() throws Exception {
        Ran ran = shell("sh tieline & sh tieline & sh tieline & wait");
        assertThat(ran.out().lines()).as(ran.err()).containsExactly("whole", "whole", "whole");
        assertThat(clone.resolve("builds")).hasContent("build");
    }

    @Test
    void aKilledBuildIsDoneAgain() throws Exception {
        assertThat(shell("KILL=$$ exec sh tieline").exit()).isNotZero();
        assertThat(shell("sh tieline").out().lines()).containsExactly("whole");
    }
}
