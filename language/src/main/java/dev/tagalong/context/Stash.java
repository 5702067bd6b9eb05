package dev.tagalong.context;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Linked;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where bytecode leaves the values that one of its uncommon paths needs. */
public final class Stash {
  public final Machine machine;

  private long[] words = new long[8];
  private @Nullable Object[] refs = new Object[8];
  private int count;
  private @Nullable VirtualFrame frame;

  Stash(Machine machine) {
    this.machine = machine;
  }

  /** Adds two values. The second may be padding, after the last. */
  public Stash push(long word0, @Nullable Object ref0, long word1, @Nullable Object ref1) {
    int index = count;
    if (index == words.length) {
      words = Arrays.copyOf(words, 2 * index);
      refs = Arrays.copyOf(refs, 2 * index);
    }
    words[index] = word0;
    refs[index] = ref0;
    words[index + 1] = word1;
    refs[index + 1] = ref1;
    count = index + 2;
    return this;
  }

  /** As {@link #push}, on the stash of a machine, which it returns. */
  @Linked
  public static Machine pushFor(
      Machine machine, long word0, @Nullable Object ref0, long word1, @Nullable Object ref1) {
    return machine.stash.push(word0, ref0, word1, ref1).machine;
  }

  /** As {@link #push}, for values that are on the stack already. */
  @Linked
  public static void pushTo(
      long word0, @Nullable Object ref0, long word1, @Nullable Object ref1, Stash stash) {
    stash.push(word0, ref0, word1, ref1);
  }

  /** Has the next push start afresh. Until then the values can still be read. */
  public void rewind() {
    count = 0;
  }

  /** Forgets the values. */
  public void clear() {
    while (count > 0) {
      refs[--count] = null;
    }
  }

  public long word(int index) {
    return words[index];
  }

  public @Nullable Object take(int index) {
    return Entry.take(refs, index);
  }

  /** A frame for nodes that read their operands from here. Its one argument is this stash. */
  public VirtualFrame frame(FrameDescriptor descriptor) {
    if (frame == null) {
      frame = Truffle.getRuntime().createVirtualFrame(new Object[] {this}, descriptor);
    }
    return frame;
  }
}
