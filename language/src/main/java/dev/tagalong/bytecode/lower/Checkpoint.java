package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.Exit;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ExitPoint;
import dev.tagalong.bytecode.support.SavedValue;
import dev.tagalong.bytecode.support.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A state that the slow path can take over from. All the guards that use it share one exit. */
final class Checkpoint {
  private final ExitPoint point;
  private final List<Typed> values;
  private @Nullable Exit exit;

  Checkpoint(ExitPoint point, List<Typed> values) {
    this.point = point;
    this.values = values;
  }

  Exit exit(Lowering method) {
    if (exit == null) {
      List<Op> stashed = new ArrayList<>();
      List<SavedValue> saved = new ArrayList<>();
      Op none = method.graph.object(null);
      Op zero = method.graph.longConstant(0);
      for (Typed value : values) {
        if (value instanceof Typed.Fixnum fixnum) {
          saved.add(save(ValueType.INTEGER, fixnum.op(), none, stashed));
        } else if (value instanceof Typed.Real real) {
          saved.add(save(ValueType.FLOAT, real.op(), none, stashed));
        } else if (value instanceof Typed.Tagged tagged) {
          saved.add(save(ValueType.ANY, tagged.word(), tagged.ref(), stashed));
        } else {
          saved.add(save(ValueType.BOX, zero, ((Typed.Box) value).op(), stashed));
        }
      }
      method.graph.grow(1 + stashed.size() / 2);
      exit =
          new Exit(method.compilation.paths.register(point, saved, method.result), stashed, point);
    }
    return exit;
  }

  private static SavedValue save(ValueType form, Op word, Op ref, List<Op> stashed) {
    Op.Constant knownWord =
        word instanceof Op.Constant constant && constant.isInteger() ? constant : null;
    Op.Constant knownRef = ref instanceof Op.Constant constant ? constant : null;
    if (knownWord == null) {
      stashed.add(word);
    }
    if (knownRef == null) {
      stashed.add(ref);
    }
    return new SavedValue(
        form,
        knownWord == null,
        knownWord == null ? 0 : knownWord.integer(),
        knownRef == null,
        knownRef == null ? null : knownRef.value);
  }
}
