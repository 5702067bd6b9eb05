package dev.tagalong.nativeimage;

import com.oracle.svm.core.SubstrateGCOptions;
import com.oracle.svm.core.annotate.Alias;
import com.oracle.svm.core.annotate.Substitute;
import com.oracle.svm.core.annotate.TargetClass;
import com.oracle.svm.core.genscavenge.GCImpl;
import com.oracle.svm.core.heap.GCCause;
import org.graalvm.word.UnsignedWord;
import org.graalvm.word.WordFactory;

/**
 * Sizes the young generation: small at first, and doubled whenever collecting it takes too large a
 * share of the time. A script stays small, and a program whose data lives long soon gets room.
 *
 * <p>No setting does both. The policy {@code BySpaceAndTime}, which this amends, keeps one size.
 * The default policy grows so slowly that such a program spends most of its time in full
 * collections.
 *
 * <p>These methods run inside the collector, and so must not allocate.
 */
final class YoungGeneration {
  private static final long LEAST_BYTES = 4L << 20;
  private static final long FIRST_BYTES = 16L << 20;

  /** It grows unless the program has run this many times as long as the collection took. */
  private static final long RUN_PER_PAUSE = 10;

  /**
   * About what it costs to touch a fresh byte in a virtual machine. It grows only once collections
   * at its present size have cost as much, since room does not help data that lives for good.
   */
  private static final long NANOS_PER_FRESH_BYTE = 2;

  /** Of the heap's free space it takes at most one part in this many. */
  private static final long PARTS_OF_FREE_SPACE = 4;

  /**
   * A large young generation means that data lives long, so a full collection would free little.
   */
  private static final long FULL_AT_MULTIPLE = 4;

  private static long bytes = FIRST_BYTES;
  private static boolean chosenByUser;
  private static long pauseBegan;
  private static long runBegan;
  private static long pausedAtThisSize;

  private YoungGeneration() {}

  /** Sets the first size, once the options are known. */
  static void start() {
    long option = SubstrateGCOptions.MaxNewSize.getValue();
    chosenByUser = option != 0;
    bytes = chosenByUser ? option : fit(bytes, Runtime.getRuntime().maxMemory());
    runBegan = System.nanoTime();
  }

  private static long fit(long wanted, long freeBytes) {
    return Math.max(LEAST_BYTES, Math.min(wanted, freeBytes / PARTS_OF_FREE_SPACE));
  }

  private static void resize(boolean wasFullCollection, long freeBytes) {
    long now = System.nanoTime();
    long pause = wasFullCollection ? 0 : now - pauseBegan;
    pausedAtThisSize += pause;
    boolean grows =
        pause * RUN_PER_PAUSE > pauseBegan - runBegan
            && pausedAtThisSize > bytes * NANOS_PER_FRESH_BYTE;
    if (grows) {
      pausedAtThisSize = 0;
    }
    if (!chosenByUser) {
      bytes = fit(grows ? 2 * bytes : bytes, freeBytes);
    }
    runBegan = now;
  }

  @TargetClass(className = "com.oracle.svm.core.genscavenge.BasicCollectionPolicies$BasicPolicy")
  private static final class Policy {
    @Alias
    native UnsignedWord getMaximumHeapSize();

    @Substitute
    public UnsignedWord getMaximumYoungGenerationSize() {
      return WordFactory.unsigned(bytes);
    }

    /** The size below which the policy makes no full collection. */
    @Substitute
    public UnsignedWord getMinimumHeapSize() {
      long least = Math.max(SubstrateGCOptions.MinHeapSize.getValue(), FULL_AT_MULTIPLE * bytes);
      return WordFactory.unsigned(Math.min(least, getMaximumHeapSize().rawValue()));
    }

    @Substitute
    public void onCollectionBegin(boolean isFull, long requestedAt) {
      pauseBegan = System.nanoTime();
    }

    @Substitute
    public void onCollectionEnd(boolean wasFull, GCCause cause) {
      resize(wasFull, getMaximumHeapSize().rawValue() - GCImpl.getChunkBytes().rawValue());
    }
  }
}
