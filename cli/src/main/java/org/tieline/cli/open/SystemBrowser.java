package org.tieline.cli.open;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Opens an address in the user's browser. It asks the system, since Java's own way needs a large desktop module. */
public final class SystemBrowser {
    /** An opener that is still running after this long is the browser itself, or waits for it. */
    private static final int PATIENCE_SECONDS = 3;

    private SystemBrowser() {}

    /** Returns whether that seems to have worked. */
    public static boolean open(URI address) throws InterruptedException {
        var command = new ArrayList<>(opener(System.getProperty("os.name", "")));
        command.add(address.toString());
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return !opener.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || opener.exitValue() == 0;
        } catch (IOException noOpener) {
            return false;
        }
    }

    private static List<String> opener(String system) {
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open");
    }
}
