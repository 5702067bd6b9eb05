package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.Kinds;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.runtime.Unboxing;
import java.util.IdentityHashMap;
import java.util.Locale;

/** Chooses the type of each variable from what it has held, and says why. */
final class LocalTypes {
  private final Lowering method;

  /** Each profile is read once, as other threads may be changing it. */
  private final IdentityHashMap<LocalVariable, Integer> profiles = new IdentityHashMap<>();

  /** By variable of a loop: whether that loop ends by comparing a counter. */
  private final IdentityHashMap<LocalVariable, Boolean> isCounted = new IdentityHashMap<>();

  LocalTypes(Lowering method) {
    this.method = method;
  }

  /** A variable belongs to the outermost loop that notes it, though an inner one may step it. */
  void noteLoop(LocalVariable variable, boolean counts) {
    isCounted.putIfAbsent(variable, counts);
  }

  private boolean mayBeRaw(LocalVariable variable) {
    return variable.raw != null || method.layout.unboxing == Unboxing.ALL;
  }

  /** The type that the variable has at the head of a loop. */
  ValueType of(LocalVariable variable) {
    int kinds = kindsOf(variable);
    boolean isSmall = variable.isCounter() && (kinds & ~Kinds.SMALL_FIXNUM) == 0;
    return isSmall ? ValueType.SMALL : ValueType.of(kinds, mayBeRaw(variable), method.layout);
  }

  private int kindsOf(LocalVariable variable) {
    profiles.putIfAbsent(variable, variable.kinds.seen());
    return profiles.get(variable);
  }

  /** Whether it has held both integers and floats, as a sum does that starts from an exact zero. */
  boolean turnsToFloats(LocalVariable variable) {
    int kinds = kindsOf(variable);
    return mayBeRaw(variable)
        && (kinds & ~(Kinds.FIXNUMS | Kinds.FLOATS)) == 0
        && of(variable) != ValueType.FLOAT
        && (kinds & Kinds.FLOATS) != 0;
  }

  /** What to ask of the expression that gives the variable a value. */
  ValueType wanted(LocalVariable variable) {
    // A name for a small integer is mostly an index.
    boolean isIndex =
        !variable.varies() && !variable.name.isEmpty() && kindsOf(variable) == Kinds.SMALL_FIXNUM;
    return isIndex ? ValueType.SMALL : of(variable);
  }

  /**
   * A value as the variable holds it. Only a number, or what goes round a loop, is worth a guard
   * here: any other is checked where it is used.
   */
  Typed settle(LocalVariable variable, Typed value) {
    ValueType type = of(variable);
    boolean staysRaw =
        turnsToFloats(variable) && (value instanceof Typed.Real || value instanceof Typed.Fixnum);
    boolean narrows =
        (variable.varies() && !staysRaw) || type == ValueType.INTEGER || type == ValueType.FLOAT;
    Typed settled = value;
    if (type == ValueType.SMALL && isCounted.getOrDefault(variable, false)) {
      settled = method.fixnums.smallCounter(method.fixnums.of(value));
    } else if (narrows) {
      settled = method.convert.to(type, value);
    }
    settled =
        settled instanceof Typed.Real && !mayBeRaw(variable)
            ? method.convert.tagged(settled)
            : settled;
    explain(variable, settled);
    return settled;
  }

  /** Notes for readers which variable a value is, and why a float is not raw. */
  void explain(LocalVariable variable, Typed value) {
    if (!method.compilation.isPrinted || variable.name.isEmpty()) {
      return;
    }
    String remark = variable.name;
    int kinds = kindsOf(variable);
    if ((kinds & Kinds.FLOATS) != 0 && !(value instanceof Typed.Real)) {
      String level = "the level is " + method.layout.unboxing.name().toLowerCase(Locale.ROOT);
      String reason = method.layout.unboxing == Unboxing.ALL ? "its callers are not known" : level;
      remark +=
          " is not raw: "
              + ((kinds & ~Kinds.FLOATS) != 0 ? "it has held " + variable.kinds : reason);
    }
    if (value instanceof Typed.Tagged tagged) {
      method.graph.remark(tagged.word(), remark);
      method.graph.remark(
          tagged.ref(), tagged.word() instanceof Op.Constant ? remark : variable.name);
    } else {
      method.graph.remark(
          value instanceof Typed.Fixnum fixnum
              ? fixnum.op()
              : value instanceof Typed.Real real ? real.op() : method.convert.probe(value),
          remark);
    }
  }
}
