package org.tieline.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tieline.output.Outputs.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no modes")
class PermissionsTest {
    @TempDir
    Path folder;

    private String mode(String name) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name)));
    }

    private void chmod(String name, String mode) throws IOException {
        Files.setPosixFilePermissions(folder.resolve(name), PosixFilePermissions.fromString(mode));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-r-----", "rw-rw-rw-", "-w-------"})
    void aFileKeepsItsModeAndItsDraftIsPrivate(String mode) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.xlsx"), "earlier and longer");
        chmod("plan.xlsx", mode);
        AtomicOutput.writeFile(file, true, out -> {
            out.write('x');
            assertThat(mode(FileTree.children(folder).get(0).toString())).isEqualTo("rwx------");
        });
        assertThat(mode("plan.xlsx")).isEqualTo(mode);
        assertThat(file).hasSize(1);
    }

    @Test
    void aWriteProtectedFileIsNotReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.xlsx"), "final");
        chmod("plan.xlsx", "r--r--r--");
        assertThatThrownBy(() -> AtomicOutput.writeFile(file, true, out -> out.write('x')))
                .hasMessageContaining("write-protected");
        assertThat(file).hasContent("final");
    }

    @Test
    void aFileThatArrivesMeanwhileIsNotReplacedUnasked() {
        Path file = folder.resolve("plan.xlsx");
        assertThatThrownBy(() -> AtomicOutput.writeFile(file, false, out -> Files.writeString(file, "mine")))
                .isInstanceOf(IOException.class);
        assertThat(file).hasContent("mine");
    }

    @Test
    void foldersStayInPlaceAndEverythingKeepsItsMode() throws IOException {
        Map<String, String> files = Map.of("areas/North/a", "", "areas/South/a", "", "summary", "");
        Map<String, String> modes = Map.of(
                "", "rwxr-x---",
                "areas/North", "rwx------",
                "areas/South", "rwxr-xr-x",
                "areas/South/a", "rw-------",
                "summary", "rw-rw-r--");
        write(folder, files);
        for (Map.Entry<String, String> entry : modes.entrySet()) {
            chmod(entry.getKey(), entry.getValue());
        }
        List<Object> before = List.of(identity(""), identity("areas/North"));
        write(folder, files);
        assertThat(List.of(identity(""), identity("areas/North"))).isEqualTo(before);
        for (Map.Entry<String, String> entry : modes.entrySet()) {
            assertThat(mode(entry.getKey())).as(entry.getKey()).isEqualTo(entry.getValue());
        }
    }

    private Object identity(String name) throws IOException {
        return Files.getAttribute(folder.resolve(name), "fileKey");
    }

    @Test
    void whatIsNewIsAsPrivateAsWhatWasBesideIt() throws IOException {
        write(folder, Map.of("areas/North/a", "", "areas/South/a", ""));
        chmod("areas/North", "rwx------");
        chmod("areas/South/a", "rw-------");
        write(folder, Map.of("areas/Renamed/a", "", "areas/South/a", "", "areas/South/risk", ""));
        assertThat(mode("areas/Renamed")).isEqualTo("rwx------");
        assertThat(mode("areas/Renamed/a")).isEqualTo("rw-------");
        assertThat(mode("areas/South/risk")).isEqualTo("rw-------");
    }

    @Test
    void aFirstFolderGetsTheUsualModes() throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("usual")).resolve("a"));
        write(folder.resolve("out"), Map.of("a", ""));
        assertThat(mode("out")).isEqualTo(mode("usual"));
        assertThat(mode("out/a")).isEqualTo(mode("usual/a"));
    }
}
