package org.tieline.run.memory;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.api.InputException;
import org.tieline.solver.highs.AllocationFailure;
import org.tieline.text.Text;

/**
 * The limits on a process's memory, in bytes, and the check of some work against them. Work is refused only where it
 * surely cannot fit.
 *
 * @param heap Java's, set by -Xmx
 * @param memory of the machine, or of the container or function
 * @param swap what may be paged out beyond that
 * @param addressSpace set by ulimit -v
 * @param addressSpaceTaken what Java has reserved of that already
 */
public record MemoryCaps(long heap, long memory, long swap, long addressSpace, long addressSpaceTaken) {
    /** Stands for no limit. It is more than any machine has, and small enough that sums of it do not overflow. */
    static final long NO_CAP = Long.MAX_VALUE / 4;

    /**
     * Work that is expected to take fewer bytes than this is not warned of. A small run then need not load the classes
     * that measure the machine's memory.
     */
    private static final long SURE_TO_FIT = 200_000_000;

    private static final Text MORE_ADDRESSES = Text.of("memory.raiseUlimit");

    /**
     * Checks work against this process's caps.
     *
     * @return warnings, where it may not fit. They tell of the areas' size, and are not for public results
     * @throws InputException where it cannot fit
     */
    public static List<Text> require(MemoryNeed need) {
        MemoryCaps caps = ofProcess(need);
        if (caps.addressSpace < NO_CAP) {
            AllocationFailure.endWith(Text.of(
                    "memory.solverRanOut",
                    "work",
                    need.work(),
                    "need",
                    show(need.expected()),
                    "cap",
                    show(caps.addressSpace),
                    "taken",
                    show(caps.addressSpaceTaken),
                    "remedy",
                    MORE_ADDRESSES));
        }
        return caps.check(need);
    }

    /**
     * The findings of {@link #require}, all as warnings. Checking a study must not fail on them, since it may be solved
     * on another machine.
     */
    public static List<Text> doubts(MemoryNeed need) {
        try {
            return ofProcess(need).check(need);
        } catch (InputException refusal) {
            return refusal.texts();
        }
    }

    /**
     * The limits on a host, such as Lambda, that gives the process this much memory and no swap, but does not show that
     * limit to Java.
     */
    public static MemoryCaps of(long memory) {
        return new MemoryCaps(Runtime.getRuntime().maxMemory(), memory, 0, NO_CAP, 0);
    }

    /** Advice for the user once Java has run out of memory. Under ulimit -v, a larger heap alone would not help. */
    public static Text remedy() {
        long cap = addressSpaceCap();
        return cap < NO_CAP ? Text.of("memory.moreHeapAndUlimit", "cap", show(cap)) : Text.of("memory.moreHeap");
    }

    /** As {@link #require}, against these caps. */
    public List<Text> check(MemoryNeed need) {
        long least = need.leastHeap() + need.leastNative();
        if (least > memory + swap) {
            throw new InputException(pastMachine(need, true));
        }
        if (heap + need.leastNative() > addressSpace && need.leastNative() > 0) {
            throw new InputException(pastAddressSpace(need, true));
        }
        if (need.leastHeap() > heap) {
            // Suggest a heap of half the expected peak, which is the most that Java's part of it comes to.
            long gigabytes = need.expected() / 2 / 1_000_000_000 + 1;
            throw new InputException(Text.of(
                    "memory.heap",
                    "work",
                    need.work(),
                    "need",
                    show(need.expected()),
                    "heap",
                    show(heap),
                    "gigabytes",
                    gigabytes));
        }
        if (need.expected() > memory) {
            return List.of(pastMachine(need, false));
        }
        return need.leastNative() > 0
                        && need.expected() > SURE_TO_FIT
                        && need.expected() - MemoryNeed.JAVA_ITSELF > addressSpace - addressSpaceTaken
                ? List.of(pastAddressSpace(need, false))
                : List.of();
    }

    private Text pastMachine(MemoryNeed need, boolean sure) {
        return Text.of(
                "memory.machine",
                "work",
                need.work(),
                "need",
                show(need.expected()),
                "sure",
                sure,
                "memory",
                show(memory));
    }

    private Text pastAddressSpace(MemoryNeed need, boolean sure) {
        return Text.of(
                "memory.addressSpace",
                "work",
                need.work(),
                "need",
                show(need.expected()),
                "sure",
                sure,
                "cap",
                show(addressSpace),
                "taken",
                show(addressSpaceTaken),
                "remedy",
                MORE_ADDRESSES);
    }

    private static MemoryCaps ofProcess(MemoryNeed need) {
        long memory = need.expected() > SURE_TO_FIT
                        && ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                ? system.getTotalMemorySize()
                : NO_CAP;
        // Only Linux has these files. Other systems add swap as they need it.
        return new MemoryCaps(
                Runtime.getRuntime().maxMemory(),
                memory,
                read("/proc/meminfo", "SwapTotal:", 1024).orElse(NO_CAP),
                addressSpaceCap(),
                read("/proc/self/status", "VmSize:", 1024).orElse(0));
    }

    private static long addressSpaceCap() {
        return read("/proc/self/limits", "Max address space", 1).orElse(NO_CAP);
    }

    /** The number after a label, in bytes; empty where there is no such file, or it says "unlimited". */
    private static OptionalLong read(String file, String label, long unit) {
        try {
            Matcher found = Pattern.compile(label + "\\s+(\\d{1,15})\\b")
                    .matcher(Files.readString(Path.of(file), StandardCharsets.ISO_8859_1));
            return found.find() ? OptionalLong.of(unit * Long.parseLong(found.group(1))) : OptionalLong.empty();
        } catch (IOException e) {
            return OptionalLong.empty();
        }
    }

    /** Bytes to two digits, as in 1.5 GB. */
    public static Text show(long bytes) {
        BigDecimal rounded = new BigDecimal(bytes, new MathContext(2));
        boolean giga = rounded.doubleValue() >= 1e9;
        return Text.number(
                rounded.movePointLeft(giga ? 9 : 6).stripTrailingZeros().toPlainString() + (giga ? " GB" : " MB"));
    }
}
