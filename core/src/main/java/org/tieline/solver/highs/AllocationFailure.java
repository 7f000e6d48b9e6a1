package org.tieline.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * Prints a helpful last message when HiGHS is refused memory, on Linux. Its C++ exception cannot pass into Java, so the
 * process ends in any case, and would otherwise say only {@code std::bad_alloc}.
 */
public final class AllocationFailure {
    private static final String BAD_ALLOC = "St9bad_alloc";

    /** Held here, since JNA frees a callback that nothing refers to. */
    private static @Nullable Handler handler;

    private static Language language = Language.EN;

    private AllocationFailure() {}
    /** Sets the language of the last line. There is one for the process, as there is one handler. */
    public static synchronized void speak(Language chosen) {
        language = chosen;
    }

    /** Makes the process print this line and exit with code 1, if HiGHS is ever refused memory. */
    public static synchronized void endWith(Text line) {
        if (handler == null) {
            // Loads the C++ runtime, or says why it cannot.
            HighsLibrary.close(HighsLibrary.create());
            handler = new Handler(NativeLibrary.getInstance("libstdc++.so.6"));
        }
        handler.line = line.in(language);
    }

    /** What {@code std::terminate} calls. It is public for JNA. */
    public static final class Handler implements Callback {
        private final Function exceptionType;
        private final Function earlier;
        private volatile String line = "";

        private Handler(NativeLibrary runtime) {
            exceptionType = runtime.getFunction("__cxa_current_exception_type");
            earlier = Function.getFunction(runtime.getFunction("_ZSt13set_terminatePFvvE")
                    .invokePointer(new Object[] {CallbackReference.getFunctionPointer(this)}));
        }

        /** Ends the process. It is synchronized, so that of several threads that fail together only one prints. */
        public synchronized void callback() {
            // A std::type_info holds its virtual table, and then its name.
            Pointer type = exceptionType.invokePointer(new Object[0]);
            if (type != null
                    && type.getPointer(Native.POINTER_SIZE).getString(0).equals(BAD_ALLOC)) {
                System.err.println(line);
                Runtime.getRuntime().halt(1);
            }
            earlier.invokeVoid(new Object[0]);
        }
    }
}
