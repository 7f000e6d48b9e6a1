package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/first-study.md. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it starts the shell script")
class FirstStudyIT {
    @Test
    void thePagesTablesGiveThePagesOutput(@TempDir Path work) throws Exception {
        String page = Files.readString(Program.ROOT.resolve("docs/first-study.md"));
        for (Matcher table = Pattern.compile("`([\\w/]+\\.csv)`\n```csv\n(.*?)```", Pattern.DOTALL)
                        .matcher(page);
                table.find(); ) {
            Path file = work.resolve("two-areas").resolve(table.group(1));
            Files.createDirectories(file.getParent());
            Files.writeString(file, table.group(2));
        }
        String shown = page.replaceFirst("(?s).*```text\n(.*?)```.*", "$1");
        assertThat(Program.unpack(work)
                        .tieline(work, "solve", "two-areas", "--tolerance", "0")
                        .out())
                .containsIgnoringWhitespaces(shown);
    }
}
