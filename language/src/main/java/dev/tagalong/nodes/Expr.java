package dev.tagalong.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.probe.FloatObserver;
import dev.tagalong.runtime.Boxes;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Special;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An expression that calls no procedure, so that no continuation can be captured inside it.
 *
 * <p>Only {@link #execute} is required. A consumer that wants a truth value, a heap object or a raw
 * float asks for that, and a node that can give it more cheaply overrides the method.
 */
public abstract class Expr extends SchemeNode {

  @Child private @Nullable FloatDecoder decoder;
  @Child private @Nullable FloatEncoder encoder;
  @CompilationFinal private boolean boxedAnImmediate;
  @CompilationFinal private boolean overflowedFixnum;
  private FloatObserver.@Nullable Site observed;
  @CompilationFinal private @Nullable BoxProfile boxes;
  @CompilationFinal private int seen;

  /** Whether this node has met one of these cases, which are bits that its class defines. */
  public final boolean saw(int cases) {
    return (seen & cases) != 0;
  }

  /** All the cases that this node has met. Both tiers compile only those. */
  public final int seen() {
    return seen;
  }

  protected final void note(int oneCase) {
    if (!saw(oneCase)) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seen |= oneCase;
    }
  }

  /** Returns the word. The caller must then {@link Slots#take} the reference. */
  public abstract long execute(VirtualFrame frame);

  /** Whether the value is the immediate with this word. */
  public boolean executeIs(VirtualFrame frame, long immediate) {
    long word = execute(frame);
    return layout.is(word, Slots.take(frame), immediate);
  }

  /** Whether the value is true. */
  public boolean executeTest(VirtualFrame frame) {
    return !executeIs(frame, layout.falseWord);
  }

  /** The value in boxed form, which is free for a heap object. */
  public Object executeObject(VirtualFrame frame) {
    long word = execute(frame);
    return box(word, Slots.take(frame));
  }

  /** The value as a raw float. */
  public double executeDouble(VirtualFrame frame) throws NotAFloat {
    long word = execute(frame);
    return decode(word, Slots.take(frame));
  }

  /** The value as one of the {@link Boxes} that {@code jvm} keeps in its heap. */
  public @Nullable Object executeBox(VirtualFrame frame) {
    long word = execute(frame);
    return close(word, Slots.take(frame));
  }

  /** The box of a value. */
  protected final @Nullable Object close(long word, @Nullable Object ref) {
    return boxes().close(layout, word, ref);
  }

  /** Gives what a box holds as this expression's value. */
  protected final long deliverBox(VirtualFrame frame, @Nullable Object box) {
    return boxes().open(frame, layout, box);
  }

  private BoxProfile boxes() {
    if (boxes == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      boxes = new BoxProfile();
    }
    return boxes;
  }

  /** Whether an integer result has been too large for a fixnum. */
  public final boolean hasOverflowed() {
    return overflowedFixnum;
  }

  protected final Object box(long word, @Nullable Object ref) {
    if (!layout.floats.needsWord(ref)) {
      return ref;
    }
    if (!boxedAnImmediate) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      boxedAnImmediate = true;
    }
    return layout.is(word, ref, layout.nilWord) ? Special.NIL : boxWord(word, ref);
  }

  @TruffleBoundary
  private Object boxWord(long word, @Nullable Object ref) {
    return values().box(word, ref);
  }

  protected final double decode(long word, @Nullable Object ref) throws NotAFloat {
    if (decoder == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      decoder = insert(FloatDecoderNodeGen.create(layout));
    }
    double value = decoder.execute(word, ref);
    noteFloat(value);
    if (setting.observer() != null) {
      noteDecoded(value);
    }
    return value;
  }

  /** Gives a raw float as this expression's value. */
  public final long deliverFloat(VirtualFrame frame, double value) {
    if (encoder == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      encoder = insert(FloatEncoderNodeGen.create(layout));
    }
    if (setting.observer() != null) {
      noteEncoded(value);
    }
    noteFloat(value);
    return encoder.execute(frame, value);
  }

  private void noteFloat(double value) {
    if (setting.isProfiling() && !layout.floats.fitsImmediate(value)) {
      Objects.requireNonNull(setting.bytecode()).noteHeapFloat();
    }
  }

  protected final long deliverInteger(VirtualFrame frame, long value) {
    if (layout.fitsFixnum(value)) {
      return layout.fixnum(value);
    }
    if (!overflowedFixnum) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      overflowedFixnum = true;
    }
    return Slots.give(frame, layout.heapWord, value);
  }

  /** Gives a boxed value as this expression's value. */
  public final long deliver(VirtualFrame frame, Object value) {
    if (value instanceof Pair pair) {
      return deliver(frame, pair);
    } else if (value instanceof SchemeChar character) {
      return layout.character(character.codePoint());
    } else if (value instanceof Boolean truth) {
      return layout.bool(truth);
    }
    return value == Special.NIL ? layout.nilWord : Slots.give(frame, wordOf(value), refOf(value));
  }

  protected final long deliver(VirtualFrame frame, SchemeString value) {
    return Slots.give(frame, layout.heapWord, value);
  }

  protected final long deliver(VirtualFrame frame, SchemeVector value) {
    return Slots.give(frame, layout.heapWord, value);
  }

  protected final long deliver(VirtualFrame frame, Pair value) {
    return Slots.give(frame, layout.heapWord, value);
  }

  @TruffleBoundary
  private long wordOf(Object value) {
    if (setting.observer() != null && value instanceof Double real) {
      noteEncoded(real);
    }
    return values().word(value);
  }

  @TruffleBoundary
  private @Nullable Object refOf(Object value) {
    return values().ref(value);
  }

  /** Reports an operand or a result of a float operation, if anyone is watching. */
  public final double computed(double value) {
    if (setting.observer() != null) {
      noteComputed(value);
    }
    return value;
  }

  @TruffleBoundary
  private void noteComputed(double value) {
    observed().computed(value);
  }

  @TruffleBoundary
  private void noteEncoded(double value) {
    observed().encoded(value);
  }

  @TruffleBoundary
  private void noteDecoded(double value) {
    observed().decoded(value);
  }

  private FloatObserver.Site observed() {
    if (observed == null) {
      Site visible = site().visible();
      SourceSection section = visible == null ? null : visible.section();
      FloatObserver observer = Objects.requireNonNull(setting.observer());
      observed =
          section == null
              ? observer.site("(built in)", 0)
              : observer.site(section.getSource().getName(), section.getStartLine());
    }
    return observed;
  }
}
