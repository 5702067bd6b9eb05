package dev.tagalong.bench.worker;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** Watches the compilers of this process: Graal, which works on Java threads, and HotSpot's. */
final class Compilers {
  private static final Duration SHORTEST_POLL = Duration.ofMillis(5);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private static final double TRIVIAL_SECONDS = 0.002;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

  /** Remembered by thread, because an idle compiler thread ends and takes its time with it. */
  private final Map<Long, Long> graalNanos = new HashMap<>();

  private final CompilerThreads hotSpotThreads = new CompilerThreads();
  private double secondsSoFar;

  /** Starts a batch. What was compiled since the last one was the worker's own code. */
  void begin() {
    addNewWork();
  }

  /**
   * Waits for the compilers to finish, so that they take nothing from another process's turn.
   *
   * @return the batch that has just ended, with their work since it began
   */
  Batch awaitIdle(Batch batch) {
    long start = System.nanoTime();
    double before = secondsSoFar;
    // One that has just finished a method may be about to take the next.
    while ((addNewWork() > TRIVIAL_SECONDS || areBusy())
        && System.nanoTime() - start < LONGEST_WAIT.toNanos()) {
      // Ever less often, so that looking takes little from the compilers.
      LockSupport.parkNanos(Math.max(SHORTEST_POLL.toNanos(), (System.nanoTime() - start) / 4));
    }
    addNewWork();
    return batch.withCompilers(secondsSoFar - before, (System.nanoTime() - start) / 1e9);
  }

  private double addNewWork() {
    double before = secondsSoFar;
    secondsSoFar = graalSeconds() + HotSpot.compileSeconds();
    return secondsSoFar - before;
  }

  private boolean areBusy() {
    return graalThreads().stream().anyMatch(thread -> thread.getState() == Thread.State.RUNNABLE)
        || hotSpotThreads.areRunning();
  }

  private double graalSeconds() {
    for (Thread thread : graalThreads()) {
      long id = thread.threadId();
      graalNanos.merge(id, Math.max(0, threads.getThreadCpuTime(id)), Math::max);
    }
    return graalNanos.values().stream().mapToLong(Long::longValue).sum() / 1e9;
  }

  /** Found through their group, since a native executable's ThreadMXBean lists no threads. */
  private static List<Thread> graalThreads() {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    Thread[] all = new Thread[2 * root.activeCount()];
    return Arrays.stream(all, 0, root.enumerate(all))
        .filter(thread -> thread.getName().startsWith("TruffleCompilerThread"))
        .toList();
  }
}
