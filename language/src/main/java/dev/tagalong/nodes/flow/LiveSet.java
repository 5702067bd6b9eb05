package dev.tagalong.nodes.flow;

import java.util.Arrays;

/**
 * An immutable set of locals. Sets share what they have in common, so that those of all the
 * statements of a long procedure take little more room and time than one does.
 *
 * <p>It is a tree of chunks of 64 locals. The root is chunk 0, and chunk {@code c} is chunk {@code
 * (c - 1) / 2} of the first subtree if {@code c} is odd, and of the second otherwise.
 */
public final class LiveSet {
  public static final LiveSet EMPTY = new LiveSet();

  private final long chunk;
  private final LiveSet odd;
  private final LiveSet even;
  private final int size;

  private LiveSet() {
    chunk = 0;
    odd = this;
    even = this;
    size = 0;
  }

  private LiveSet(long chunk, LiveSet odd, LiveSet even) {
    this.chunk = chunk;
    this.odd = odd;
    this.even = even;
    this.size = Long.bitCount(chunk) + odd.size + even.size;
  }

  public static LiveSet of(int local) {
    return inChunk(local >> 6, 1L << local);
  }

  private static LiveSet inChunk(int index, long bits) {
    if (index == 0) {
      return new LiveSet(bits, EMPTY, EMPTY);
    }
    LiveSet subtree = inChunk((index - 1) / 2, bits);
    return index % 2 == 1 ? new LiveSet(0, subtree, EMPTY) : new LiveSet(0, EMPTY, subtree);
  }

  public int size() {
    return size;
  }

  public boolean contains(int local) {
    LiveSet tree = this;
    for (int index = local >> 6; index > 0; index = (index - 1) / 2) {
      tree = index % 2 == 1 ? tree.odd : tree.even;
    }
    return (tree.chunk >>> local & 1) != 0;
  }

  public LiveSet union(LiveSet other) {
    if (this == other || other.size == 0 || size == 0) {
      return size == 0 ? other : this;
    }
    LiveSet union = with(chunk | other.chunk, odd.union(other.odd), even.union(other.even));
    return union != this && union.size == other.size ? other : union;
  }

  public LiveSet minus(LiveSet other) {
    if (this == other || other.size == 0 || size == 0) {
      return this == other ? EMPTY : this;
    }
    return with(chunk & ~other.chunk, odd.minus(other.odd), even.minus(other.even));
  }

  /** A negative local stands for none. */
  public LiveSet without(int local) {
    return local >= 0 && contains(local) ? minus(of(local)) : this;
  }

  private LiveSet with(long newChunk, LiveSet newOdd, LiveSet newEven) {
    boolean isSame = newChunk == chunk && newOdd == odd && newEven == even;
    return isSame ? this : new LiveSet(newChunk, newOdd, newEven);
  }

  /** In ascending order. */
  public int[] members() {
    int[] members = new int[size];
    collect(members, 0, 0, 1);
    Arrays.sort(members);
    return members;
  }

  /** This tree's chunk {@code c} is chunk {@code first + c * stride} of the whole. */
  private void collect(int[] members, int start, int first, int stride) {
    if (size == 0) {
      return;
    }
    int next = start;
    for (long bits = chunk; bits != 0; bits &= bits - 1) {
      members[next++] = first * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }
    odd.collect(members, next, first + stride, 2 * stride);
    even.collect(members, next + odd.size, first + 2 * stride, 2 * stride);
  }
}
