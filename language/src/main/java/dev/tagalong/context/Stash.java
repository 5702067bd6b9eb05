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

  private long[] words = new long[8];
  private @Nullable Object[] refs = new Object[8];
  private int count;
  private @Nullable VirtualFrame frame;

  /** Adds four references and four words to a machine's stash. The last ones may be padding. */
  @Linked
  public static void push(
      @Nullable Object ref0,
      @Nullable Object ref1,
      @Nullable Object ref2,
      @Nullable Object ref3,
      long word0,
      long word1,
      long word2,
      long word3,
      Machine machine) {
    Stash stash = machine.stash;
    int index = stash.count;
    if (index == stash.words.length) {
      stash.words = Arrays.copyOf(stash.words, 2 * index);
      stash.refs = Arrays.copyOf(stash.refs, 2 * index);
    }
    stash.refs[index] = ref0;
    stash.refs[index + 1] = ref1;
    stash.refs[index + 2] = ref2;
    stash.refs[index + 3] = ref3;
    stash.words[index] = word0;
    stash.words[index + 1] = word1;
    stash.words[index + 2] = word2;
    stash.words[index + 3] = word3;
    stash.count = index + 4;
  }

  /** Has the next push start afresh. Until then the values can still be read. */
  public void rewind() {
    count = 0;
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
