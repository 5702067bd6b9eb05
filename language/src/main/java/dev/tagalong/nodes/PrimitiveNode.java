package dev.tagalong.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.runtime.SchemeError;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A builtin at its call site, with the checks of operand types that builtins share. */
public abstract class PrimitiveNode extends Expr {
  private @Nullable String name;
  private @Nullable Recipe recipe;
  @CompilationFinal private boolean sawUnusualNumber;
  @CompilationFinal private boolean sawOtherThanFloat;

  /** What a node was made from, which is enough to make another. */
  public record Recipe(String builtin, Variant variant, List<Expr> operands) {}

  /** Makes the node for a builtin. It is still to be placed. */
  public static PrimitiveNode create(String builtin, Variant variant, Expr[] operands) {
    PrimitiveNode node = (PrimitiveNode) variant.create(operands);
    node.recipe = new Recipe(builtin, variant, List.of(operands));
    if (!builtin.startsWith("%")) {
      node.name(builtin);
    }
    return node;
  }

  public final Expr operand(int position) {
    return recipe().operands().get(position);
  }

  public final Recipe recipe() {
    return Objects.requireNonNull(recipe);
  }

  /** Sets the name that errors begin with. */
  public void name(String builtin) {
    name = builtin;
  }

  @Override
  protected @Nullable String culprit() {
    return name;
  }

  protected final <T> T instance(VirtualFrame frame, Expr operand, Class<T> type, String expected) {
    Object value = object(frame, operand, type);
    if (type.isInstance(value)) {
      return type.cast(value);
    }
    throw wrongObject(expected, value);
  }

  /**
   * An operand that should be of a class of heap objects, in whichever form is cheapest to test.
   */
  protected final @Nullable Object object(VirtualFrame frame, Expr operand, Class<?> type) {
    if (layout.floats.isWide()) {
      // The test of the class also rules out a float's marker.
      long word = operand.execute(frame);
      Object ref = Slots.take(frame);
      return type.isInstance(ref) ? ref : box(word, ref);
    }
    return layout.hasBoxes ? operand.executeBox(frame) : operand.executeObject(frame);
  }

  /** The error for what {@link #object} gave. */
  protected final SchemeError wrongObject(String expected, @Nullable Object actual) {
    noteFailure();
    return wrongType(expected, values().fromBox(actual));
  }

  /** Whether a numeric operand has been neither a fixnum nor a float. */
  public final boolean sawUnusualNumber() {
    return sawUnusualNumber;
  }

  /** Whether an operand that is made a float has been something else. */
  public final boolean sawOtherThanFloat() {
    return sawOtherThanFloat;
  }

  protected final int character(VirtualFrame frame, Expr operand) {
    long word = operand.execute(frame);
    Object ref = Slots.take(frame);
    if (layout.isChar(word, ref)) {
      return layout.codePoint(word);
    }
    throw wrongType("a character", word, ref);
  }

  protected final int index(VirtualFrame frame, Expr operand) {
    long word = operand.execute(frame);
    Object ref = Slots.take(frame);
    long value = layout.fixnumValue(word);
    if (layout.isFixnum(word, ref) && Long.compareUnsigned(value, Integer.MAX_VALUE) <= 0) {
      return (int) value;
    }
    noteFailure();
    Object actual = values().box(word, ref);
    if (actual instanceof Long || actual instanceof BigInteger) {
      throw blame(SchemeError.of("the index or count is out of range:", actual));
    }
    throw wrongType("an exact non-negative integer", actual);
  }

  /** An operand that must index a container of this length. */
  protected final int index(VirtualFrame frame, Expr operand, String container, int length) {
    long word = operand.execute(frame);
    Object ref = Slots.take(frame);
    long value = layout.fixnumValue(word);
    if (layout.isFixnum(word, ref)
        && (int) value == value
        && Integer.compareUnsigned((int) value, length) < 0) {
      return (int) value;
    }
    noteFailure();
    Object actual = values().box(word, ref);
    if (actual instanceof Long index) {
      throw blame(SchemeError.badIndex(index, container, length));
    }
    throw wrongType("an exact integer index", actual);
  }

  protected final long integer(VirtualFrame frame, Expr operand) {
    long word = operand.execute(frame);
    Object ref = Slots.take(frame);
    if (layout.isFixnum(word, ref)) {
      return layout.fixnumValue(word);
    }
    noteUnusualNumber();
    if (ref instanceof Long wide) {
      return wide;
    }
    throw wrongType(
        ref instanceof BigInteger ? "an exact integer of at most 64 bits" : "an exact integer",
        word,
        ref);
  }

  protected final double real(VirtualFrame frame, Expr operand) {
    if (sawOtherThanFloat) {
      long word = operand.execute(frame);
      return anyReal(word, Slots.take(frame));
    }
    try {
      return operand.executeDouble(frame);
    } catch (NotAFloat other) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      sawOtherThanFloat = true;
      return anyReal(other.word, other.ref);
    }
  }

  private double anyReal(long word, @Nullable Object ref) {
    if (layout.isFixnum(word, ref)) {
      return (double) layout.fixnumValue(word);
    } else if (layout.floats.isFloat(word, ref)) {
      return layout.floats.floatValue(word, ref);
    } else if (ref instanceof Number number) {
      noteUnusualNumber();
      return doubleValue(number);
    }
    throw wrongType("a real number", word, ref);
  }

  @TruffleBoundary
  private static double doubleValue(Number number) {
    return number.doubleValue();
  }

  /** A boxed result, for a consumer that asked for a raw float. */
  protected final double expectFloat(Object result) throws NotAFloat {
    if (result instanceof Double real) {
      return real;
    }
    throw new NotAFloat(values().word(result), values().ref(result));
  }

  /** As {@link #computed}, for a boxed value that may not be a float. */
  protected final Object report(Object value) {
    if (setting.observer() != null && value instanceof Double real) {
      computed(real);
    }
    return value;
  }

  protected final Object[] reportEach(Object[] values) {
    if (setting.observer() != null) {
      for (Object value : values) {
        report(value);
      }
    }
    return values;
  }

  private void noteUnusualNumber() {
    if (!sawUnusualNumber) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      sawUnusualNumber = true;
    }
  }

  protected final SchemeError wrongType(String expected, long word, @Nullable Object ref) {
    noteFailure();
    return wrongType(expected, values().box(word, ref));
  }
}
