package org.tieline.cli.terminal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Turns the first Ctrl-C or SIGTERM into a request to stop, while it is open. A second one ends the program as usual, so
 * that any draft of the output is removed.
 *
 * <p>A shutdown hook would not do: by then Java takes no more signals, and no more output can begin. Java's only way to
 * catch a signal is {@code sun.misc.Signal}. It is reached by reflection, since the compiler warns of every use.
 */
public final class Interrupts implements AutoCloseable {
    /** A program such as {@code timeout} signals both its child and its whole group, which is one request and not two. */
    private static final Duration ECHO = Duration.ofMillis(300);

    /** By custom, a program that a signal ends exits with this plus the signal's number. */
    private static final int BY_SIGNAL = 128;

    private enum Caught {
        INT(2),
        TERM(15);

        final int number;

        Caught(int number) {
            this.number = number;
        }
    }

    private final Runnable onFirst;
    private final IntConsumer exit;
    private final List<Runnable> restorations = new ArrayList<>();
    private boolean requested;
    private long firstNanos;

    Interrupts(Runnable onFirst, IntConsumer exit) {
        this.onFirst = onFirst;
        this.exit = exit;
    }

    /** Begins to catch the signals. The action runs on another thread. */
    public static Interrupts catching(Runnable onFirst) {
        var interrupts = new Interrupts(onFirst, System::exit);
        for (Caught signal : Caught.values()) {
            interrupts.handle(signal);
        }
        return interrupts;
    }

    synchronized void receive(int signal, long nanos) {
        if (!requested) {
            firstNanos = nanos;
            requested = true;
            onFirst.run();
        } else if (nanos - firstNanos > ECHO.toNanos()) {
            exit.accept(BY_SIGNAL + signal);
        }
    }

    private void handle(Caught caught) {
        Runnable action = () -> receive(caught.number, System.nanoTime());
        try {
            Class<?> signalType = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Method handle = signalType.getMethod("handle", signalType, handlerType);
            Object signal = signalType.getConstructor(String.class).newInstance(caught.name());
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            Object handler = MethodHandleProxies.asInterfaceInstance(
                    handlerType, MethodHandles.dropArguments(run, 0, signalType));
            Object earlier = handle.invoke(null, signal, handler);
            restorations.add(() -> restore(handle, signal, earlier));
        } catch (ReflectiveOperationException e) {
            // Java keeps its signals to itself, as under -Xrs. The first one then ends the program.
        }
    }

    private static void restore(Method handle, Object signal, Object earlier) {
        try {
            handle.invoke(null, signal, earlier);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a signal that was caught cannot be given back", e);
        }
    }

    @Override
    public void close() {
        restorations.forEach(Runnable::run);
    }
}
