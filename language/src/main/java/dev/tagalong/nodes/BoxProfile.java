package dev.tagalong.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.runtime.BoxPair;
import dev.tagalong.runtime.Boxes;
import dev.tagalong.runtime.WordLayout;
import org.jspecify.annotations.Nullable;

/** Converts between values and {@link Boxes} at one site, compiling only the kinds it has met. */
final class BoxProfile {
  private static final int PAIR = 1;
  private static final int FLOAT = 2;
  private static final int OTHER_OBJECT = 4;
  private static final int NIL = 8;
  private static final int FIXNUM = 16;
  private static final int OTHER_IMMEDIATE = 32;

  @CompilationFinal private int seen;

  BoxProfile() {}

  private boolean saw(int kinds) {
    return (seen & kinds) != 0;
  }

  long open(VirtualFrame frame, WordLayout layout, @Nullable Object box) {
    if (saw(PAIR) && box instanceof BoxPair pair) {
      return Slots.give(frame, layout.heapWord, pair);
    } else if (saw(FLOAT) && box instanceof Double real) {
      return Slots.give(frame, layout.heapWord, real);
    } else if (saw(NIL) && box == null) {
      return layout.nilWord;
    } else if (saw(FIXNUM) && Boxes.isFixnum(box)) {
      return layout.fixnum((Long) box);
    } else if (saw(OTHER_IMMEDIATE) && box instanceof Boxes.Immediate immediate) {
      return immediate.word();
    } else if (saw(OTHER_OBJECT) && Boxes.ref(box) != null) {
      return Slots.give(frame, layout.heapWord, box);
    }
    learn(box);
    return Slots.give(frame, Boxes.word(box), Boxes.ref(box));
  }

  @Nullable Object close(WordLayout layout, long word, @Nullable Object ref) {
    if (saw(PAIR | FLOAT | OTHER_OBJECT) && ref != null) {
      return ref;
    } else if (saw(FIXNUM) && layout.isFixnum(word)) {
      return Boxes.ofFixnum(word);
    } else if (saw(NIL) && word == layout.nilWord) {
      return null;
    } else if (saw(OTHER_IMMEDIATE)
        && ref == null
        && !layout.isFixnum(word)
        && word != layout.nilWord) {
      return Boxes.ofOther(word);
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    Object box = Boxes.of(word, ref);
    learn(box);
    return box;
  }

  private void learn(@Nullable Object box) {
    CompilerDirectives.transferToInterpreterAndInvalidate();
    if (Boxes.ref(box) == null) {
      seen |= box == null ? NIL : Boxes.isFixnum(box) ? FIXNUM : OTHER_IMMEDIATE;
    } else {
      seen |= box instanceof BoxPair ? PAIR : box instanceof Double ? FLOAT : OTHER_OBJECT;
    }
  }
}
