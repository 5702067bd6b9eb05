package dev.tagalong.nodes.value;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import java.util.List;

/** Evaluates a lambda expression that captures something. */
public final class MakeClosure extends Expr {
  private final Code code;
  @Children private final Expr[] captured;

  @CompilationFinal(dimensions = 1)
  private final CapturedFloats[] floats;

  public MakeClosure(Code code, Expr[] captured, List<CapturedFloats> floats) {
    this.floats = floats.toArray(new CapturedFloats[0]);
    this.code = code;
    this.captured = captured;
  }

  public Code code() {
    return code;
  }

  public CapturedFloats floats(int index) {
    return floats[index];
  }

  public List<Expr> captured() {
    return List.of(captured);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return Slots.give(frame, layout.heapWord, executeObject(frame));
  }

  @Override
  @ExplodeLoop
  public Closure executeObject(VirtualFrame frame) {
    Closure closure = Closure.withRoom(code, captured.length, layout.capturesBoxes);
    for (int i = 0; i < captured.length; i++) {
      if (layout.capturesBoxes) {
        closure.initializeBox(i, captured[i].executeBox(frame));
      } else {
        closure.initialize(i, floats[i].evaluate(frame, captured[i]), Slots.take(frame));
      }
    }
    return closure;
  }

  /** Completes a closure with one that was made after it, in a group that refer to each other. */
  public static final class Patch extends Expr {
    @Child private Expr closure;
    @Child private Expr value;
    private final int index;

    public Patch(Expr closure, int index, Expr value) {
      this.closure = closure;
      this.index = index;
      this.value = value;
    }

    public Expr closure() {
      return closure;
    }

    public int index() {
      return index;
    }

    public Expr value() {
      return value;
    }

    @Override
    public long execute(VirtualFrame frame) {
      Closure made = (Closure) closure.executeObject(frame);
      if (layout.capturesBoxes) {
        made.initializeBox(index, value.executeObject(frame));
      } else {
        made.initialize(index, layout.heapWord, value.executeObject(frame));
      }
      return layout.unspecifiedWord;
    }
  }
}
