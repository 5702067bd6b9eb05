package dev.tagalong.builtins.data;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.SchemeVector;
import org.jspecify.annotations.Nullable;

/** The node of {@code vector-set!}. */
public final class VectorWrite extends VectorAccess {
  /** A value for raw floats that was not a float. */
  private static final int NOT_FLOAT = 128;

  /** A float that may start a {@link SchemeVector.Filling}. */
  public static final int FIRST_FLOAT = 256;

  @Child private Expr index;
  @Child private Expr value;

  VectorWrite(Expr vector, Expr index, Expr value) {
    super(vector);
    this.index = index;
    this.value = value;
  }

  @Override
  public long execute(VirtualFrame frame) {
    SchemeVector vector = vector(frame);
    int at = index(frame, index, "a vector", length(vector));
    if (saw(FLOATS) && !saw(NOT_FLOAT) && vector.unboxed instanceof double[] floats) {
      try {
        floats[at] = value.executeDouble(frame);
      } catch (NotAFloat other) {
        note(NOT_FLOAT);
        storeOther(vector, at, other.word, other.ref);
      }
    } else if (layout.hasBoxes && saw(REFERENCES) && vector.refs != null) {
      note(OBJECT);
      exact(vector.refs)[at] = value.executeBox(frame);
    } else {
      store(vector, at, value.execute(frame), Slots.take(frame));
    }
    return layout.unspecifiedWord;
  }

  private void store(SchemeVector vector, int at, long word, @Nullable Object ref) {
    Object[] refs = vector.refs;
    if (saw(REFERENCES) && refs != null) {
      if (!layout.floats.needsWord(ref)) {
        note(OBJECT);
        exact(refs)[at] = ref;
      } else if (!(vector.unboxed instanceof long[] words)) {
        if (ref == null && vector.unboxed instanceof Long rest && rest == word) {
          note(REST);
          exact(refs)[at] = null;
        } else {
          storeOther(vector, at, word, ref);
        }
      } else if (ref == null) {
        note(IMMEDIATE);
        words[at] = word;
        exact(refs)[at] = null;
      } else {
        note(MARKED);
        words[at] = word;
        SchemeVector.mark(exact(refs), at);
      }
    } else if (layout.hasRawArrays && layout.floats.isFloat(word, ref) && keepsRaw(vector, at)) {
      note(OTHER);
      vector.setFloat(layout, at, layout.floats.floatValue(word, ref));
    } else if (saw(WORDS)
        && refs == null
        && vector.unboxed instanceof long[] words
        && SchemeVector.fitsWords(layout, word, ref)) {
      words[at] = word;
    } else {
      storeOther(vector, at, word, ref);
    }
  }

  private boolean keepsRaw(SchemeVector vector, int at) {
    if (saw(WORDS) && vector.mayStartFilling(layout, at)) {
      note(FIRST_FLOAT);
      return true;
    }
    return saw(FLOATS | FILLING) && !(vector.unboxed instanceof long[]);
  }

  private void storeOther(SchemeVector vector, int at, long word, @Nullable Object ref) {
    note(OTHER);
    set(vector, at, word, ref);
  }

  @TruffleBoundary
  private void set(SchemeVector vector, int at, long word, @Nullable Object ref) {
    vector.set(layout, at, word, ref);
  }

  /** The exact class spares a store its type check. */
  private static @Nullable Object[] exact(Object array) {
    return CompilerDirectives.castExact(array, Object[].class);
  }
}
