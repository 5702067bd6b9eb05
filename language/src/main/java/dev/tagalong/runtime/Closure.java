package dev.tagalong.runtime;

import com.oracle.truffle.api.TruffleOptions;
import org.jspecify.annotations.Nullable;

/**
 * A procedure: code and the values it captured, in the fields of a generated subclass. Captured
 * values are set before the first call and never change, so a constant closure folds.
 */
@TypeName("a procedure")
@Shapes(constant = true)
public class Closure {
  @Linked public final Code code;

  Closure(Code code) {
    this.code = code;
  }

  /** A closure with room for {@code size} words and their references. */
  public static Closure allocate(Code code, int size) {
    return ClosureShapes.allocateWords(code, size);
  }

  @Linked
  public static Closure withRoom(Code code, int size, boolean boxes) {
    return boxes ? ClosureShapes.allocateBoxes(code, size) : allocate(code, size);
  }

  /** The exact class of what {@link #withRoom} gives. */
  public static Class<? extends Closure> shape(int size, boolean boxes) {
    return withRoom(null, size, boxes).getClass();
  }

  /** About how much heap a closure of words takes. */
  public static int bytes(int size) {
    // A word and a reference. A native image does not compress its references.
    int value = TruffleOptions.AOT ? 16 : 12;
    return (value * (size + 1) + (size > ClosureShapes.INLINE ? 40 : 0) + 7) & -8;
  }

  /** The word of a value, in the family of words. A constant index folds to a field read. */
  @Linked
  public final long word(int index) {
    return ClosureShapes.getWord(this, index);
  }

  @Linked
  public final @Nullable Object ref(int index) {
    return ClosureShapes.getRef(this, index);
  }

  public final void initialize(int index, long word, @Nullable Object ref) {
    initializeWord(index, word);
    initializeRef(index, ref);
  }

  @Linked
  public final void initializeWord(int index, long word) {
    ClosureShapes.setWord(this, index, word);
  }

  @Linked
  public final void initializeRef(int index, @Nullable Object ref) {
    ClosureShapes.setRef(this, index, ref);
  }

  /** A value, in the family of boxes. */
  @Linked
  public final @Nullable Object box(int index) {
    return ClosureShapes.getBox(this, index);
  }

  @Linked
  public final void initializeBox(int index, @Nullable Object box) {
    ClosureShapes.setBox(this, index, box);
  }
}
