package dev.tagalong.builtins;

import com.sun.management.ThreadMXBean;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.SchemeString;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.function.LongSupplier;

/** The time that has passed since it was made, and the bytes that this thread has allocated. */
public final class Stopwatch {
  private static final long UNKNOWN = -1;

  // In this order, so that the first start of the management classes is not timed.
  private final LongSupplier allocatedBytes = allocationCounter();
  private final long startBytes = allocatedBytes.getAsLong();
  private final long startNanos = System.nanoTime();

  @Builtin("%start-stopwatch")
  static Object start() {
    return new Stopwatch();
  }

  @Builtin("%read-stopwatch")
  static Object read(Object stopwatch) {
    return SchemeString.of(((Stopwatch) stopwatch).reading());
  }

  /** One line, in the form of a comment. */
  public String reading() {
    double seconds = (System.nanoTime() - startNanos) / 1e9;
    long bytes = allocatedBytes.getAsLong() - startBytes;
    return startBytes == UNKNOWN
        ? String.format(Locale.ROOT, "; %.6f s", seconds)
        : String.format(Locale.ROOT, "; %.6f s, %,d bytes allocated", seconds, bytes);
  }

  /** An embedder's JVM may lack the module that counts them, and a virtual thread has no count. */
  private static LongSupplier allocationCounter() {
    try {
      ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
      return threads.isThreadAllocatedMemorySupported()
          ? threads::getCurrentThreadAllocatedBytes
          : () -> UNKNOWN;
    } catch (NoClassDefFoundError uncounted) {
      return () -> UNKNOWN;
    }
  }
}
