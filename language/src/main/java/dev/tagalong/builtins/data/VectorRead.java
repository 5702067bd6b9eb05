package dev.tagalong.builtins.data;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Overlay;
import dev.tagalong.runtime.SchemeVector;
import org.jspecify.annotations.Nullable;

/** The node of {@code vector-ref}. */
public final class VectorRead extends VectorAccess {
  @Child private Expr index;

  VectorRead(Expr vector, Expr index) {
    super(vector);
    this.index = index;
  }

  private int indexBelow(VirtualFrame frame, int length) {
    return index(frame, index, "a vector", length);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return read(frame, vector(frame));
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws NotAFloat {
    SchemeVector vector = vector(frame);
    if (saw(FLOATS) && vector.unboxed instanceof double[] floats) {
      return floats[indexBelow(frame, floats.length)];
    }
    long word = read(frame, vector);
    return decode(word, Slots.take(frame));
  }

  @Override
  public @Nullable Object executeBox(VirtualFrame frame) {
    SchemeVector vector = vector(frame);
    Object[] boxes = vector.refs;
    if (saw(OBJECT) && boxes != null) {
      return boxes[indexBelow(frame, boxes.length)];
    }
    long word = read(frame, vector);
    return close(word, Slots.take(frame));
  }

  private long wordBeside(@Nullable Object ref, SchemeVector vector, int at) {
    Object unboxed = vector.unboxed;
    if (unboxed instanceof long[] words) {
      if (layout.floats.isMarker(ref)) {
        note(MARKED);
      } else {
        note(IMMEDIATE);
      }
      return words[at];
    }
    note(REST);
    // Only a race with another thread finds no word.
    return unboxed instanceof Long rest ? rest : layout.unspecifiedWord;
  }

  private long read(VirtualFrame frame, SchemeVector vector) {
    Object unboxed = vector.unboxed;
    Object[] refs = vector.refs;
    if (saw(FLOATS) && unboxed instanceof double[] floats) {
      return deliverFloat(frame, floats[indexBelow(frame, floats.length)]);
    } else if (saw(REFERENCES) && refs != null) {
      int at = indexBelow(frame, refs.length);
      Object ref = refs[at];
      if (!layout.hasBoxes && layout.floats.needsWord(ref)) {
        return Slots.give(frame, wordBeside(ref, vector, at), ref);
      }
      note(OBJECT);
      return layout.hasBoxes ? deliverBox(frame, ref) : Slots.give(frame, layout.heapWord, ref);
    } else if (saw(WORDS) && refs == null && unboxed instanceof long[] words) {
      return words[indexBelow(frame, words.length)];
    } else if (saw(FILLING) && unboxed instanceof SchemeVector.Filling filling) {
      int at = indexBelow(frame, filling.floats.length);
      if (at < filling.count) {
        return deliverFloat(frame, filling.floats[at]);
      }
      note(OTHER);
      return vector.word(layout, at);
    } else if (saw(OTHER) && unboxed instanceof Overlay) {
      int at = indexBelow(frame, vector.length());
      return Slots.give(frame, vector.word(layout, at), vector.ref(layout, at));
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    note(storageOf(vector));
    return read(frame, vector);
  }
}
