package dev.tagalong.eval;

import dev.tagalong.runtime.SchemeError;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Ends runaway recursion through {@code eval} and {@code load}. Each level keeps code that the size
 * of its frame does not show, and takes so long that the frames would need minutes to fill the
 * heap.
 *
 * <p>Both make tail calls, so nothing tells when one is over. It counts as waiting until another
 * begins no deeper in the continuation.
 */
final class NestedEvals {
  /** What a level counts for: more than the nodes of a small expression. */
  private static final int BYTES_EACH = 16_384;

  private final ThreadLocal<Deque<Long>> byThread = ThreadLocal.withInitial(ArrayDeque::new);

  /** Notes one that begins at this height of the continuation. */
  void begin(long height) {
    Deque<Long> heights = byThread.get();
    while (!heights.isEmpty() && heights.peek() >= height) {
      heights.pop();
    }
    heights.push(height);
    long heap = Runtime.getRuntime().maxMemory();
    if (heights.size() > heap / BYTES_EACH) {
      int count = heights.size();
      heights.clear();
      throw SchemeError.of(
              "recursion too deep: "
                  + count
                  + " nested calls of eval or load are too many for the heap of "
                  + (heap >> 20)
                  + " MB")
          .in(null)
          .withHint("if the recursion does end, allow a larger heap with -Xmx");
    }
  }
}
