package dev.tagalong.bench.worker;

import org.jspecify.annotations.Nullable;

/**
 * Totals for some consecutive calls of a program. A peer tells only its time.
 *
 * @param cpuSeconds processor time of the thread that made the calls
 * @param compileSeconds time that compilers worked meanwhile, and on what the calls left them
 * @param waitSeconds how long it then took for them to stop
 * @param slowSteps calls and loop iterations that the program made outside fully compiled code
 */
public record Batch(
    long calls,
    double seconds,
    double cpuSeconds,
    double compileSeconds,
    double waitSeconds,
    @Nullable Long allocatedBytes,
    @Nullable Long slowSteps,
    double gcSeconds,
    long collections) {

  /** A mean, and so with the collector's pauses in it. */
  public double secondsPerCall() {
    return seconds / calls;
  }

  /** The totals of both. */
  public Batch plus(Batch other) {
    return new Batch(
        calls + other.calls,
        seconds + other.seconds,
        cpuSeconds + other.cpuSeconds,
        compileSeconds + other.compileSeconds,
        waitSeconds + other.waitSeconds,
        sum(allocatedBytes, other.allocatedBytes),
        sum(slowSteps, other.slowSteps),
        gcSeconds + other.gcSeconds,
        collections + other.collections);
  }

  Batch withCompilers(double compiling, double waited) {
    return new Batch(
        calls,
        seconds,
        cpuSeconds,
        compiling,
        waited,
        allocatedBytes,
        slowSteps,
        gcSeconds,
        collections);
  }

  private static @Nullable Long sum(@Nullable Long a, @Nullable Long b) {
    return a == null || b == null ? null : a + b;
  }
}
