package dev.tagalong.bench.worker;

import java.util.HashMap;
import java.util.Map;

/** The program's optimised machine code, as a compiler's log tells of it piece by piece. */
final class MachineCode {
  private final Map<String, Long> validBytes = new HashMap<>();
  private int discarded;

  /** New code under an id; any that was there must have been thrown away without a word. */
  synchronized void installed(String id, long bytes) {
    discard(id);
    validBytes.put(id, bytes);
  }

  /** A log may tell of one loss twice, and it counts once. */
  synchronized void discard(String id) {
    if (validBytes.remove(id) != null) {
      discarded++;
    }
  }

  /** Code that gave way to better, which is no deoptimisation. */
  synchronized void retire(String id) {
    validBytes.remove(id);
  }

  /** A loss of code that has no id. */
  synchronized void countDiscard() {
    discarded++;
  }

  synchronized long bytes() {
    return validBytes.values().stream().mapToLong(Long::longValue).sum();
  }

  synchronized int deoptimisations() {
    return discarded;
  }
}
