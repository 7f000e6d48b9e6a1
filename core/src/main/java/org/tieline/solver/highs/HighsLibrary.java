package org.tieline.solver.highs;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.tieline.api.TielineException;
import org.tieline.text.Text;
import org.tieline.text.Worded;

/**
 * Loads the bundled HiGHS, and creates and destroys its instances.
 *
 * <p>Destroying an instance also resets HiGHS's task scheduler, which HiGHS warns is unsafe while others solve (its pull
 * request 3141). But each calling thread has a scheduler of its own (pull request 818), and with {@code threads} at 1 it
 * has no workers. So an instance is destroyed at once: a busy process never has a moment in which no thread solves.
 */
final class HighsLibrary {
    private static final String VERSION = "highs-1.12";
    private static final AtomicInteger INSTANCES = new AtomicInteger();
    private static boolean loaded;

    private HighsLibrary() {}

    static Pointer create() {
        load();
        Pointer highs = HighsApi.Highs_create();
        INSTANCES.incrementAndGet();
        return highs;
    }

    static void run(Pointer highs) {
        HighsApi.Highs_run(highs);
    }

    static void close(Pointer highs) {
        HighsApi.Highs_destroy(highs);
        INSTANCES.decrementAndGet();
    }

    /** How many instances hold native memory. */
    static int instances() {
        return INSTANCES.get();
    }

    private static synchronized void load() {
        if (loaded) {
            return;
        }
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        String resource = "/org/tieline/lp/ortools-" + Platform.RESOURCE_PREFIX + "/" + name;
        URL bundled = HighsLibrary.class.getResource(resource);
        if (bundled == null) {
            throw new TielineException(Text.of("run.noSolver", "platform", Platform.RESOURCE_PREFIX));
        }
        try {
            if (Platform.isLinux()) {
                // Without this property JNA runs ldconfig to list the system's library folders, which the loader knows
                // anyway.
                System.getProperties().putIfAbsent("jna.platform.library.path", "");
                // Load the system's C++ runtime first. This build of HiGHS would otherwise look for it in the working
                // folder, which may be an untrusted study.
                Runtimes.load();
            }
            Native.register(
                    HighsApi.class,
                    NativeLibrary.getInstance(
                            NativeCache.unpack(bundled, VERSION + "-" + Platform.RESOURCE_PREFIX, name)
                                    .map(Path::toString)
                                    .orElse(resource)));
        } catch (LinkageError e) {
            throw new TielineException(Text.of("run.solverNotLoaded", "cause", Worded.messageOf(e)), e);
        }
        loaded = true;
    }

    /** Holds the system's libraries, since JNA unloads one that nothing refers to. */
    private static final class Runtimes {
        private static final List<NativeLibrary> LOADED = new ArrayList<>();

        static void load() {
            LOADED.add(NativeLibrary.getInstance("libstdc++.so.6"));
            LOADED.add(NativeLibrary.getInstance("libpthread.so.0"));
        }
    }
}
