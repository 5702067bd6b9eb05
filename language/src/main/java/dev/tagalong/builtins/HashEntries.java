package dev.tagalong.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.runtime.Values;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a hash table: keys and values, found by the keys' <em>codes</em>, which are
 * non-negative hashes. It never hashes or compares a key.
 *
 * <p>An entry is known by its <em>position</em>. Positions count up in the order of addition, and a
 * removed entry leaves a hole until the entries are next packed. Those whose codes have the same
 * low bits form a chain. Keys and values lie as words in one array, so adding an entry allocates
 * nothing, and the collector has nothing to trace in a table of immediates.
 */
final class HashEntries {
  static final int NONE = -1;

  private static final int LEAST_CAPACITY = 4;
  private static final int GREATEST_CAPACITY = 1 << 29;
  private static final int CHAINS_PER_ENTRY = 2;

  /** The offsets of an entry's words. Its link has the code above, and the next position below. */
  private static final int KEY = 0;

  private static final int VALUE = 1;
  private static final int LINK = 2;
  private static final int WORDS = 3;
  private static final int REFS = 2;
  private static final long HOLE = -1;

  private final Values values;
  private long[] words = new long[WORDS * LEAST_CAPACITY];

  /** Made when the first reference is stored. */
  private @Nullable Object @Nullable [] refs;

  /** The first position of each chain, plus one so that a new array has only empty chains. */
  private int[] heads = new int[CHAINS_PER_ENTRY * LEAST_CAPACITY];

  /** Every position before this one is a hole. */
  private int start;

  private int end;
  private int size;
  private long changes;
  private @Nullable Numbering numbering;

  HashEntries(Values values) {
    this.values = values;
  }

  HashEntries copy() {
    HashEntries copy = new HashEntries(values);
    copy.words = words.clone();
    copy.refs = refs == null ? null : refs.clone();
    copy.heads = heads.clone();
    copy.start = start;
    copy.end = end;
    copy.size = size;
    return copy;
  }

  int size() {
    return size;
  }

  /** One more than the last position. */
  int end() {
    return end;
  }

  /** Counts additions and removals. While it stays the same, so does what every position means. */
  long changes() {
    return changes;
  }

  Numbering numbering() {
    Numbering known = numbering;
    return known != null ? known : firstNumbering();
  }

  /** Threads that only read the entries may come here together. */
  @TruffleBoundary
  private synchronized Numbering firstNumbering() {
    if (numbering == null) {
      numbering = new Numbering();
    }
    return numbering;
  }

  boolean isEntry(int position) {
    return position >= start && link(position) != HOLE;
  }

  /** The first position from this one on that is not a hole, or else the end. */
  int skipHoles(int from) {
    int position = Math.max(from, start);
    while (position < end && link(position) == HOLE) {
      position++;
    }
    return position;
  }

  int firstWithCode(int code) {
    return seek(heads[code & (heads.length - 1)] - 1, code);
  }

  int nextWithSameCode(int position) {
    return seek(next(position), code(position));
  }

  private int seek(int from, int code) {
    int position = from;
    while (position != NONE && code(position) != code) {
      position = next(position);
    }
    return position;
  }

  /** Whether the key there is this very one. If not, the two may still be equivalent. */
  boolean hasKey(int position, Object key) {
    return words[WORDS * position + KEY] == values.word(key)
        && ref(position, KEY) == values.ref(key);
  }

  Object key(int position) {
    return values.box(words[WORDS * position + KEY], ref(position, KEY));
  }

  Object value(int position) {
    return values.box(words[WORDS * position + VALUE], ref(position, VALUE));
  }

  void setKey(int position, Object key) {
    store(position, KEY, values.word(key), values.ref(key));
  }

  void setValue(int position, Object value) {
    store(position, VALUE, values.word(value), values.ref(value));
  }

  void add(Object key, int code, Object value) {
    if (WORDS * end == words.length) {
      pack();
    }
    setKey(end, key);
    setValue(end, value);
    chain(heads, end++, code);
    size++;
    changes++;
  }

  void remove(int position) {
    int chain = code(position) & (heads.length - 1);
    int before = heads[chain] - 1;
    if (before == position) {
      heads[chain] = next(position) + 1;
    } else {
      while (next(before) != position) {
        before = next(before);
      }
      setLink(before, code(before), next(position));
    }
    words[WORDS * position + LINK] = HOLE;
    store(position, KEY, 0, null);
    store(position, VALUE, 0, null);
    size--;
    changes++;
    start = skipHoles(start);
    if (end > 8 * (size + (long) LEAST_CAPACITY)) {
      pack();
    }
  }

  void clear() {
    start = end;
    size = 0;
    changes++;
    pack();
  }

  /** Closes the holes, and leaves room for at least half as many entries again. */
  private void pack() {
    int capacity = LEAST_CAPACITY;
    while (capacity < size + size / 2) {
      capacity *= 2;
    }
    if (capacity > GREATEST_CAPACITY) {
      throw new OutOfMemoryError("too many entries for a hash table");
    }
    // Everything is allocated first, so that running out of memory leaves the table whole.
    int[] newHeads = new int[CHAINS_PER_ENTRY * capacity];
    long[] newWords = new long[WORDS * capacity];
    @Nullable Object[] newRefs = refs == null ? null : new Object[REFS * capacity];
    if (numbering != null && size < end) {
      numbering = numbering.renumber(this);
    }
    int packed = 0;
    for (int from = skipHoles(0); from < end; ) {
      int to = nextHole(from);
      System.arraycopy(words, WORDS * from, newWords, WORDS * packed, WORDS * (to - from));
      if (refs != null) {
        System.arraycopy(refs, REFS * from, newRefs, REFS * packed, REFS * (to - from));
      }
      packed += to - from;
      from = skipHoles(to);
    }
    words = newWords;
    refs = newRefs;
    heads = newHeads;
    start = 0;
    end = size;
    for (int position = 0; position < packed; position++) {
      chain(newHeads, position, code(position));
    }
  }

  private int nextHole(int from) {
    int position = size == end ? end : from;
    while (position < end && link(position) != HOLE) {
      position++;
    }
    return position;
  }

  private void chain(int[] chains, int position, int code) {
    int chain = code & (chains.length - 1);
    setLink(position, code, chains[chain] - 1);
    chains[chain] = position + 1;
  }

  private long link(int position) {
    return words[WORDS * position + LINK];
  }

  private void setLink(int position, int code, int next) {
    words[WORDS * position + LINK] = (long) code << Integer.SIZE | Integer.toUnsignedLong(next);
  }

  private int code(int position) {
    return (int) (link(position) >>> Integer.SIZE);
  }

  /**
   * A chain only leads back. Threads that race could tie it in a ring, which nothing could stop.
   */
  private int next(int position) {
    int next = (int) link(position);
    return next < position ? next : NONE;
  }

  private @Nullable Object ref(int position, int part) {
    return refs == null ? null : refs[REFS * position + part];
  }

  private void store(int position, int part, long word, @Nullable Object ref) {
    if (refs == null && ref != null) {
      refs = new Object[REFS * (words.length / WORDS)];
    }
    words[WORDS * position + part] = word;
    if (refs != null) {
      refs[REFS * position + part] = ref;
    }
  }
}
