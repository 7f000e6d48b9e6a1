package org.tieline.solver.highs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tieline.text.Text;

@EnabledOnOs(OS.LINUX)
class AllocationFailureTest {
    /** Asks C++'s operator new, as HiGHS does, for more than any machine has. */
    public static void main(String[] args) {
        AllocationFailure.endWith(Text.literal("no room"));
        NativeLibrary.getInstance("libstdc++.so.6").getFunction("_Znwm").invokePointer(new Object[] {1L << 60});
    }

    @Test
    void endsTheProcessWithItsOwnWords() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        AllocationFailureTest.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("no room")
                .doesNotContain("bad_alloc");
        assertThat(process.waitFor()).isEqualTo(1);
    }
}
