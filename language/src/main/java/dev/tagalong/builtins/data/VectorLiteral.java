package dev.tagalong.builtins.data;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Boxes;
import dev.tagalong.runtime.SchemeVector;

/** The node of {@code vector}. Its cases are the storages that it has made. */
public final class VectorLiteral extends PrimitiveNode {
  public static final int FLOATS = 1;
  public static final int WORDS = 2;
  public static final int OBJECTS = 4;
  public static final int MIXED = 8;

  @Children private final Expr[] elements;

  VectorLiteral(Expr[] elements) {
    this.elements = elements;
  }

  @Override
  public long execute(VirtualFrame frame) {
    if (seen() == FLOATS) {
      try {
        return deliver(frame, ofFloats(frame));
      } catch (NotAFloat other) {
        // Operands have no effects, so they can be evaluated again.
        CompilerDirectives.transferToInterpreterAndInvalidate();
      }
    }
    return deliver(frame, layout.hasBoxes && !layout.hasRawArrays ? ofBoxes(frame) : ofAny(frame));
  }

  @ExplodeLoop
  private SchemeVector ofFloats(VirtualFrame frame) throws NotAFloat {
    double[] floats = new double[elements.length];
    for (int i = 0; i < elements.length; i++) {
      floats[i] = elements[i].executeDouble(frame);
    }
    return new SchemeVector(floats, null);
  }

  @ExplodeLoop
  private SchemeVector ofBoxes(VirtualFrame frame) {
    note(OBJECTS);
    Object[] boxes = new Object[elements.length];
    for (int i = 0; i < elements.length; i++) {
      boxes[i] = elements[i].executeBox(frame);
    }
    return new SchemeVector(null, boxes);
  }

  /** It is unrolled, so that escape analysis removes the arrays that are not kept. */
  @ExplodeLoop
  private SchemeVector ofAny(VirtualFrame frame) {
    long[] words = new long[elements.length];
    Object[] refs = new Object[elements.length];
    boolean allFloats = layout.hasRawArrays && elements.length > 0;
    boolean allWords = true;
    boolean allObjects = true;
    for (int i = 0; i < elements.length; i++) {
      words[i] = elements[i].execute(frame);
      refs[i] = Slots.take(frame);
      allFloats &= layout.floats.isFloat(words[i], refs[i]);
      allWords &= SchemeVector.fitsWords(layout, words[i], refs[i]);
      allObjects &= !layout.floats.needsWord(refs[i]);
    }
    if (allFloats) {
      note(FLOATS);
      double[] floats = new double[elements.length];
      for (int i = 0; i < elements.length; i++) {
        floats[i] = layout.floats.floatValue(words[i], refs[i]);
      }
      return new SchemeVector(floats, null);
    } else if (allWords) {
      note(WORDS);
      return new SchemeVector(words, null);
    } else if (allObjects || layout.hasBoxes) {
      note(OBJECTS);
      for (int i = 0; layout.hasBoxes && i < elements.length; i++) {
        refs[i] = Boxes.of(words[i], refs[i]);
      }
      return new SchemeVector(null, refs);
    }
    note(MIXED);
    return new SchemeVector(words, refs);
  }
}
