package dev.tagalong.bench.worker;

import com.sun.management.ThreadMXBean;
import dev.tagalong.probe.Steps;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Reads the clocks and counters around work done on the current thread. */
final class Meter {
  /** A step of Graal's first tier costs well under a tenth of an interpreted one. */
  private static final int FIRST_TIER_STEPS_PER_SLOW_STEP = 10;

  private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
  private final List<GarbageCollectorMXBean> collectors =
      ManagementFactory.getGarbageCollectorMXBeans();

  /** Runs {@code work}, which makes this many calls. The compilers' time is left at zero. */
  Batch measure(long calls, Runnable work) {
    long stepsBefore = slowSteps();
    long gcMillisBefore = gcMillis();
    long collectionsBefore = collections();
    long cpuBefore = threads.getCurrentThreadCpuTime();
    long bytesBefore = threads.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    work.run();
    long nanos = Math.max(1, System.nanoTime() - start);
    long bytes = threads.getCurrentThreadAllocatedBytes() - bytesBefore;
    long cpuNanos = threads.getCurrentThreadCpuTime() - cpuBefore;
    double cpuSeconds = (cpuNanos > 0 ? cpuNanos : nanos) / 1e9;
    return new Batch(
        calls,
        nanos / 1e9,
        cpuSeconds,
        0,
        0,
        bytes,
        slowSteps() - stepsBefore,
        (gcMillis() - gcMillisBefore) / 1e3,
        collections() - collectionsBefore);
  }

  private long gcMillis() {
    long millis = 0;
    for (GarbageCollectorMXBean collector : collectors) {
      millis += collector.getCollectionTime();
    }
    return millis;
  }

  long collections() {
    long count = 0;
    for (GarbageCollectorMXBean collector : collectors) {
      count += collector.getCollectionCount();
    }
    return count;
  }

  private static long slowSteps() {
    return Steps.interpreted() + Steps.firstTier() / FIRST_TIER_STEPS_PER_SLOW_STEP;
  }
}
