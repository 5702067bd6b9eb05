package dev.tagalong.builtins.data;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The vector and string operations that inner loops depend on. */
public final class VectorNodes {
  private VectorNodes() {}

  @Builtin("vector")
  static Expr vector(Expr... elements) {
    return new VectorLiteral(elements);
  }

  @Builtin("vector")
  static SchemeVector vector(Values values, Object... elements) {
    return values.vector(Arrays.asList(elements));
  }

  @Builtin("make-vector")
  static Expr makeVector(Expr length, @Builtin.Omittable @Nullable Expr fill) {
    return new Make(length, fill);
  }

  @Builtin("vector-length")
  static Expr length(Expr vector) {
    return new VectorAccess.Length(vector);
  }

  @Builtin("vector-ref")
  static Expr ref(Expr vector, Expr index) {
    return new VectorRead(vector, index);
  }

  @Builtin("vector-set!")
  static Expr set(Expr vector, Expr index, Expr value) {
    return new VectorWrite(vector, index, value);
  }

  @Builtin("string-ref")
  static Expr stringRef(Expr string, Expr index) {
    return new StringRef(string, index);
  }

  /** The node of {@code make-vector}. */
  public static final class Make extends PrimitiveNode {
    @Child private Expr length;
    @Child private @Nullable Expr fill;

    Make(Expr length, @Nullable Expr fill) {
      this.length = length;
      this.fill = fill;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long count = integer(frame, length);
      long word = fill == null ? layout.fixnum(0) : fill.execute(frame);
      Object ref = Slots.take(frame);
      try {
        int checked = Limits.checkLength(count, SchemeVector.ELEMENT_BYTES);
        return deliver(frame, SchemeVector.filled(layout, checked, word, ref));
      } catch (SchemeError error) {
        throw blame(error);
      }
    }
  }

  /** The node of {@code string-ref}. */
  public static final class StringRef extends PrimitiveNode {
    @Child private Expr string;
    @Child private Expr index;

    StringRef(Expr string, Expr index) {
      this.string = string;
      this.index = index;
    }

    @Override
    public long execute(VirtualFrame frame) {
      int[] codePoints = instance(frame, string, SchemeString.class, "a string").codePoints;
      return layout.character(codePoints[index(frame, index, "a string", codePoints.length)]);
    }
  }
}
