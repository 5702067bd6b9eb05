package dev.tagalong.bytecode;

import dev.tagalong.builtins.data.AdaptiveElement;
import dev.tagalong.nodes.Expr;

/**
 * Writes the reading or writing of an element under {@code jvm-arrays}. A site that has met one
 * kind of storage goes straight to that array, and any other site asks the vector.
 */
final class AdaptiveElements {
  private AdaptiveElements() {}

  static Operand value(Attempt attempt, AdaptiveElement node) {
    if (node.writes()) {
      write(attempt, node, Reals.operand(node, 2));
      return attempt.out.unspecified();
    }
    return read(attempt, node);
  }

  /** Reads at a site that has met only raw floats. */
  static Runnable real(Attempt attempt, AdaptiveElement node) {
    return Vectors.both(amongFloats(attempt, node), attempt.code::daload);
  }

  private static Operand read(Attempt attempt, AdaptiveElement node) {
    Assembler out = attempt.out;
    if (node.seen() == AdaptiveElement.FIXNUMS) {
      inStorage(attempt, node, long[].class).run();
      out.code.laload();
      return out.takeImmediate(Operand.Kind.FIXNUM);
    } else if (node.seen() == AdaptiveElement.BOXES) {
      inStorage(attempt, node, Object[].class).run();
      out.code.aaload();
      return out.takeBox();
    }
    Runnable place = inVector(attempt, node);
    if (node.saw(AdaptiveElement.FIXNUMS)) {
      return out.settle(
          Operand.lazy(
              out.member(place, Members.AdaptiveVector.word),
              out.member(place, Members.AdaptiveVector.ref)));
    }
    out.member(place, Members.AdaptiveVector.box).run();
    return out.takeBox();
  }

  private static void write(Attempt attempt, AdaptiveElement node, Expr value) {
    Assembler out = attempt.out;
    if (node.seen() == AdaptiveElement.FLOATS) {
      Vectors.both(amongFloats(attempt, node), attempt.real(value)).run();
      out.code.dastore();
    } else if (node.seen() == AdaptiveElement.FIXNUMS) {
      Vectors.both(inStorage(attempt, node, long[].class), attempt.fixnum(value).word()).run();
      out.code.lastore();
    } else if (node.seen() == AdaptiveElement.BOXES) {
      Runnable place = inStorage(attempt, node, Object[].class);
      Operand element = attempt.value(value);
      place.run();
      out.loadBox(element);
      out.code.aastore();
    } else if (Reals.givesFloat(out, value)) {
      Vectors.both(inVector(attempt, node), attempt.real(value)).run();
      out.use(Members.AdaptiveVector.setFloat);
    } else {
      Vectors.both(inVector(attempt, node), attempt.value(value)::load).run();
      out.use(Members.SchemeVector.set);
    }
  }

  /** The code that loads the vector and a checked index. */
  private static Runnable inVector(Attempt attempt, AdaptiveElement node) {
    Runnable vector = Vectors.vector(attempt, node);
    Runnable length = attempt.out.member(vector, Members.SchemeVector.length);
    return Vectors.both(vector, Vectors.indexBelow(attempt, node, length));
  }

  /** Misses unless the storage is of this type. The code loads it, and a checked index. */
  private static Runnable inStorage(Attempt attempt, AdaptiveElement node, Class<?> type) {
    return Vectors.place(attempt, node, storage(attempt, Vectors.vector(attempt, node), type));
  }

  /** As {@link #inStorage}, for an element that is a raw float already. */
  private static Runnable amongFloats(Attempt attempt, AdaptiveElement node) {
    Runnable vector = Vectors.vector(attempt, node);
    Runnable count = attempt.out.member(vector, Members.AdaptiveVector.floats);
    return Vectors.both(
        storage(attempt, vector, double[].class), Vectors.indexBelow(attempt, node, count));
  }

  private static Runnable storage(Attempt attempt, Runnable vector, Class<?> type) {
    return attempt.require(
        attempt.out.member(vector, Members.AdaptiveVector.storage), Member.describe(type));
  }
}
