package dev.tagalong.bench.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The heap of every process in a match. It is fixed, and touched before the program starts: the
 * first touch of a page costs far more than allocating in it, and would count against boxing. It
 * starts small so that many processes fit, and the match starts again if a program outgrows it.
 *
 * @param leastYoung the young generation that this JVM started with
 * @param liveBytes the part that the experiment on live data fills
 * @param mostBytes the limit of a plain run's heap, which the user's -Xmx sets
 * @param spareBytes the memory for all the processes together
 */
record Heap(long bytes, long leastYoung, long liveBytes, long mostBytes, long spareBytes) {
  private static final long MEGABYTE = 1 << 20;
  private static final long USUAL_YOUNG = 160 * MEGABYTE;
  private static final long LEAST_OLD = 352 * MEGABYTE;
  private static final int GROWTH = 4;

  /** What a JVM with Graal takes besides its heap. */
  private static final long OVERHEAD = 200 * MEGABYTE;

  /** With compressed pointers; a heap too large for those is outgrown and tried again. */
  private static final int BYTES_PER_FIELD = 4;

  /** A process found its heap too small, and a larger one can be had. */
  static final class Outgrown extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The smallest heap, for a JVM with these options whose own heap may reach {@code maxMemory}. */
  static Heap first(List<String> jvmOptions, long maxMemory, long spareBytes, long liveFields) {
    long young = size(jvmOptions, "-Xmn|-XX:NewSize=").orElse(USUAL_YOUNG);
    long live = BYTES_PER_FIELD * liveFields;
    long most = size(jvmOptions, "-Xmx|-XX:MaxHeapSize=").orElse(maxMemory);
    long wanted =
        Math.max(
            young + Math.max(LEAST_OLD, 2 * young) + live, size(jvmOptions, "-Xms").orElse(0L));
    return new Heap(0, young, live, most, spareBytes).sized(wanted);
  }

  /** The next size to try. It stops once where two processes still fit, to keep them in turns. */
  Optional<Heap> larger() {
    long forTwo = (spareBytes / 2 - OVERHEAD) / MEGABYTE * MEGABYTE;
    long wanted = GROWTH * (bytes - liveBytes) + liveBytes;
    Heap next = sized(bytes < forTwo ? Math.min(wanted, forTwo) : wanted);
    return next.bytes > bytes ? Optional.of(next) : Optional.empty();
  }

  /** Whether so much survives that full collections would come sooner than in a plain run. */
  boolean isCrowdedBy(long retainedBytes) {
    return retainedBytes - liveBytes > (bytes - young() - liveBytes) / 2;
  }

  /** How many processes fit in memory together. */
  int capacity() {
    return Math.clamp(spareBytes / (bytes + OVERHEAD), 1, Integer.MAX_VALUE);
  }

  /** They come last, and so override any that the user gave. */
  List<String> options(boolean nativeExecutable) {
    return List.of(
        "-Xms" + bytes,
        "-Xmx" + bytes,
        "-Xmn" + young(),
        // A native executable's worker touches its own heap, and must then keep the pages.
        nativeExecutable ? "-XX:MaxHeapFree=" + bytes : "-XX:+AlwaysPreTouch");
  }

  /** A sixth of a large heap, as in a plain run, and at most a third of a small one. */
  private long young() {
    long room = Math.max(bytes - liveBytes, bytes / 8);
    return Math.clamp(leastYoung, room / 6, room / 3) / MEGABYTE * MEGABYTE;
  }

  private Heap sized(long wanted) {
    long limit = Math.min(mostBytes, Math.max(spareBytes - OVERHEAD, USUAL_YOUNG));
    long size = Math.min(wanted, limit) / MEGABYTE * MEGABYTE;
    return new Heap(size, leastYoung, liveBytes, mostBytes, spareBytes);
  }

  /** The size that the last option with one of these names gives. */
  private static Optional<Long> size(List<String> options, String names) {
    Pattern sized = Pattern.compile("(?:" + names + ")(\\d+)([kKmMgGtT]?)");
    return options.reversed().stream()
        .map(sized::matcher)
        .filter(Matcher::matches)
        .findFirst()
        .map(
            option -> {
              String unit = option.group(2).toLowerCase(Locale.ROOT);
              int power = unit.isEmpty() ? 0 : 1 + "kmgt".indexOf(unit);
              return Long.parseLong(option.group(1)) << (10 * power);
            });
  }
}
