package dev.tagalong.expander;

import dev.tagalong.numbers.NumericVector;
import dev.tagalong.runtime.Bytevector;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Values;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Queue;

/** Copies the literals of shared code that a program could change. They may be deep or circular. */
public final class LiteralCopies {
  private final Values values;
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
  private final Queue<Object> unfilled = new ArrayDeque<>();

  public LiteralCopies(Values values) {
    this.values = values;
  }

  /** Whether a program could change this literal, so that each context needs its own. */
  public static boolean isMutable(Object literal) {
    return literal instanceof Pair
        || literal instanceof SchemeVector
        || literal instanceof Bytevector
        || literal instanceof NumericVector;
  }

  public boolean isEmpty() {
    return copies.isEmpty();
  }

  public boolean hasCopied(Object value) {
    return copies.containsKey(value);
  }

  /** The copy that has been made of a value, or else the value. */
  public Object ifCopied(Object value) {
    return copies.getOrDefault(value, value);
  }

  /** The one copy of a literal. */
  public Object copy(Object literal) {
    Object copy = begin(literal);
    while (!unfilled.isEmpty()) {
      Object original = unfilled.remove();
      if (original instanceof Pair from && copies.get(from) instanceof Pair to) {
        values.setCar(to, begin(values.car(from)));
        values.setCdr(to, begin(values.cdr(from)));
      } else if (original instanceof SchemeVector from
          && copies.get(from) instanceof SchemeVector to) {
        for (int i = 0; i < from.length(); i++) {
          values.set(to, i, begin(values.get(from, i)));
        }
      }
    }
    return copy;
  }

  private Object begin(Object original) {
    Object known = copies.get(original);
    if (known != null) {
      return known;
    }
    Object copy =
        switch (original) {
          case Pair _ -> values.cons(false, Special.NIL);
          case SchemeVector vector -> values.vector(Collections.nCopies(vector.length(), 0L));
          default -> copyOfAtom(original);
        };
    if (copy != original) {
      copies.put(original, copy);
      unfilled.add(original);
    }
    return copy;
  }

  /** A literal string cannot be changed. */
  static Object copyOfAtom(Object atom) {
    return switch (atom) {
      case Bytevector bytevector -> new Bytevector(bytevector.bytes.clone());
      case NumericVector vector -> NumericVector.of(vector.tag(), vector.elements());
      default -> atom;
    };
  }
}
