package dev.tagalong.nodes;

import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import dev.tagalong.runtime.WordLayout;

/** Turns a raw float into a value, compiling the allocation only once a float has needed it. */
@GenerateInline(false)
abstract class FloatEncoder extends Node {
  final WordLayout layout;
  final boolean isWide;

  FloatEncoder(WordLayout layout) {
    this.layout = layout;
    this.isWide = layout.floats.isWide();
  }

  abstract long execute(VirtualFrame frame, double value);

  @Specialization(guards = "layout.floats.hasOrdinaryWord(value)")
  long immediate(double value) {
    return layout.floats.ordinaryWord(value);
  }

  @Specialization(guards = "layout.floats.hasZeroWord(value)")
  long zero(double value) {
    return layout.floats.zeroWord(value);
  }

  @Specialization(guards = "isWide")
  long wide(VirtualFrame frame, double value) {
    return Slots.give(frame, layout.floats.word(value), layout.floats.ref(value));
  }

  @Specialization(guards = {"!isWide", "!layout.floats.fitsImmediate(value)"})
  long heapBoxed(VirtualFrame frame, double value) {
    return Slots.give(frame, layout.heapWord, layout.floats.heapFloat(value));
  }
}
