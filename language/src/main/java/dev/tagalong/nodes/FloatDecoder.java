package dev.tagalong.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import dev.tagalong.runtime.WordLayout;
import org.jspecify.annotations.Nullable;

/** Turns a value into a raw float, compiling only the representations that it has met. */
@GenerateInline(false)
abstract class FloatDecoder extends Node {
  final WordLayout layout;

  /** Whether floats take low tags, as against leaving the other values some NaNs. */
  final boolean usesTags;

  FloatDecoder(WordLayout layout) {
    this.layout = layout;
    this.usesTags = layout.encoding.tagSet() != 0;
  }

  abstract double execute(long word, @Nullable Object ref) throws NotAFloat;

  @Specialization(guards = {"usesTags", "layout.floats.isOrdinaryFloat(word)"})
  double selfTagged(long word, @SuppressWarnings("unused") Object ref) {
    return layout.floats.ordinaryValue(word);
  }

  @Specialization(guards = "layout.floats.isZeroWord(word)")
  double zero(long word, @SuppressWarnings("unused") Object ref) {
    return layout.floats.zeroValue(word);
  }

  @Specialization(guards = {"!usesTags", "layout.floats.isImmediateFloat(word)"})
  double nanBoxed(long word, @SuppressWarnings("unused") Object ref) {
    return layout.floats.immediateFloatValue(word);
  }

  @Specialization(guards = "layout.floats.isMarker(ref)")
  double wide(long word, Object ref) {
    return layout.floats.floatValue(word, ref);
  }

  @Specialization
  double heapBoxed(@SuppressWarnings("unused") long word, Double ref) {
    return ref;
  }

  @Specialization(guards = "!layout.floats.isFloat(word, ref)")
  double other(long word, Object ref) throws NotAFloat {
    CompilerDirectives.transferToInterpreterAndInvalidate();
    throw new NotAFloat(word, ref);
  }
}
