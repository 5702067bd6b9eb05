package dev.tagalong.builtins.data;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.runtime.Overlay;
import dev.tagalong.runtime.SchemeVector;

/** An operation on one vector. Its cases are the storages that {@link SchemeVector} lists. */
public abstract class VectorAccess extends PrimitiveNode {
  public static final int FLOATS = 1;
  public static final int WORDS = 2;
  public static final int FILLING = 4;
  public static final int REFERENCES = 8;

  /** Among references, an element that is a heap object or a box. */
  public static final int OBJECT = 16;

  /** Among references, an element that is a word. */
  public static final int IMMEDIATE = 32;

  /** Whatever only the vector's own methods handle, such as a change of its storage. */
  public static final int OTHER = 64;

  /** Among references, a float of {@code wide}. */
  public static final int MARKED = 512;

  /** Among references, the one immediate that a vector of heap objects was made with. */
  public static final int REST = 1024;

  @Child private Expr vector;

  VectorAccess(Expr vector) {
    this.vector = vector;
  }

  final SchemeVector vector(VirtualFrame frame) {
    return instance(frame, vector, SchemeVector.class, "a vector");
  }

  static int storageOf(SchemeVector vector) {
    if (vector.refs != null) {
      return REFERENCES;
    }
    // Not a switch on types, for which the JVM would generate a class in every run.
    Object stored = vector.unboxed;
    if (stored instanceof double[]) {
      return FLOATS;
    } else if (stored instanceof long[]) {
      return WORDS;
    }
    return stored instanceof SchemeVector.Filling ? FILLING : OTHER;
  }

  /** Also notes the storage, so that compiled code has only the paths for those it has met. */
  final int length(SchemeVector of) {
    if (saw(FLOATS) && of.unboxed instanceof double[] floats) {
      return floats.length;
    } else if (saw(REFERENCES) && of.refs != null) {
      return of.refs.length;
    } else if (saw(WORDS) && of.refs == null && of.unboxed instanceof long[] words) {
      return words.length;
    } else if (saw(FILLING) && of.unboxed instanceof SchemeVector.Filling filling) {
      return filling.floats.length;
    } else if (saw(OTHER) && of.unboxed instanceof Overlay) {
      return of.length();
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    note(storageOf(of));
    return of.length();
  }

  /** The node of {@code vector-length}. */
  public static final class Length extends VectorAccess {
    Length(Expr vector) {
      super(vector);
    }

    @Override
    public long execute(VirtualFrame frame) {
      return layout.fixnum(length(vector(frame)));
    }
  }
}
