package dev.tagalong.builtins.data;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.AdaptiveVector;
import dev.tagalong.runtime.Boxes;
import org.jspecify.annotations.Nullable;

/** An element of an {@link AdaptiveVector}. Its cases are the kinds of storage. */
public final class AdaptiveElement extends Element {
  public static final int FLOATS = 1;
  public static final int FIXNUMS = 2;
  public static final int BOXES = 4;

  /** An element beyond the raw floats. */
  private static final int TAIL = 8;

  /** A write that changes the storage. */
  private static final int ADAPTS = 16;

  AdaptiveElement(Expr vector, Expr index, @Nullable Expr value) {
    super(vector, index, value);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return access(frame, vector(frame, AdaptiveVector.class));
  }

  @Override
  public @Nullable Object executeBox(VirtualFrame frame) {
    if (value != null || seen() != BOXES) {
      return super.executeBox(frame);
    }
    AdaptiveVector vector = vector(frame, AdaptiveVector.class);
    if (CompilerDirectives.isExact(vector.storage, Object[].class)) {
      Object[] boxes = exact(vector.storage);
      return boxes[indexBelow(frame, boxes.length)];
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    return Boxes.of(access(frame, vector), Slots.take(frame));
  }

  private long access(VirtualFrame frame, AdaptiveVector vector) {
    Object storage = vector.storage;
    if (saw(FLOATS) && storage instanceof double[] reals) {
      return inFloats(frame, vector, reals, indexBelow(frame, reals.length));
    } else if (saw(FIXNUMS) && storage instanceof long[] words) {
      return inFixnums(frame, vector, words, indexBelow(frame, words.length));
    } else if (saw(BOXES) && CompilerDirectives.isExact(storage, Object[].class)) {
      Object[] boxes = exact(storage);
      int at = indexBelow(frame, boxes.length);
      if (value == null) {
        return deliverBox(frame, boxes[at]);
      }
      boxes[at] = value.executeBox(frame);
      return layout.unspecifiedWord;
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    note(storage instanceof double[] ? FLOATS : storage instanceof long[] ? FIXNUMS : BOXES);
    return access(frame, vector);
  }

  private long inFloats(VirtualFrame frame, AdaptiveVector vector, double[] reals, int at) {
    if (value == null) {
      if (at < vector.floats) {
        return Slots.give(frame, layout.heapWord, reals[at]);
      }
      note(TAIL);
      return layout.fixnum(0);
    }
    Object box = value.executeBox(frame);
    if (!(box instanceof Double real) || at > vector.floats) {
      return adapt(vector, at, box);
    }
    reals[at] = real;
    if (at == vector.floats) {
      note(TAIL);
      vector.floats++;
    }
    return layout.unspecifiedWord;
  }

  private long inFixnums(VirtualFrame frame, AdaptiveVector vector, long[] words, int at) {
    if (value == null) {
      return words[at];
    }
    long word = value.execute(frame);
    Object ref = Slots.take(frame);
    if (!layout.isFixnum(word)) {
      note(ADAPTS);
      return adapt(vector, at, Boxes.of(word, ref));
    }
    words[at] = word;
    return layout.unspecifiedWord;
  }

  private long adapt(AdaptiveVector vector, int at, @Nullable Object box) {
    note(ADAPTS);
    vector.adapt(at, box);
    return layout.unspecifiedWord;
  }
}
