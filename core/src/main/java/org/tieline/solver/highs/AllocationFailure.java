package org.tieline.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The last words of a process in which HiGHS is refused memory. Its C++ exception cannot pass into Java, so the process
 * ends in any case, and would say only {@code std::bad_alloc}. This is for Linux.
 */
public final class AllocationFailure {
    private static final String BAD_ALLOC = "St9bad_alloc";

    /** Held here, since JNA frees a callback that nothing refers to. */
    private static @Nullable Handler handler;

    private AllocationFailure() {}

    /** From now on, such a process prints this line and exits with code 1. */
    public static synchronized void endWith(String line) {
        if (handler == null) {
            // Loads the C++ runtime, or says why it cannot.
            HighsLibrary.close(HighsLibrary.create());
            handler = new Handler(NativeLibrary.getInstance("libstdc++.so.6"));
        }
        handler.line = line;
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

        /** Of several threads that fail together, only the first speaks. */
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
