package dev.tagalong.bytecode.support;

import dev.tagalong.nodes.Kinds;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.TypeKind;
import java.util.List;

/** How compiled code holds a value in a variable, or passes it in a known call. */
public enum ValueType {
  /** Not at all, since nothing reads it. */
  NONE('_', "nothing"),
  /**
   * A {@linkplain Kinds#isSmall small} fixnum as an {@code int}, which HotSpot needs of a loop's
   * counter.
   */
  SMALL('S', "a small integer", TypeKind.INT),
  /** A fixnum as a {@code long} with no tag. */
  INTEGER('I', "an integer", TypeKind.LONG),
  FLOAT('F', "a raw float", TypeKind.DOUBLE),
  /** A heap object, or null for the empty list. */
  LIST('L', "a reference", TypeKind.REFERENCE),
  /** A heap object, or null for false. */
  OPTION('O', "a reference", TypeKind.REFERENCE),
  /** One of the {@link Boxes}, other than a fixnum's. */
  BOX('B', "a box", TypeKind.REFERENCE),
  /** The word of an immediate. */
  WORD('W', "a word", TypeKind.LONG),
  ANY('A', "a word and a reference", TypeKind.LONG, TypeKind.REFERENCE);

  /** What stands for {@link Machine#UNWINDING} as an {@code INTEGER}. It is no fixnum. */
  private static final long NO_INTEGER = Long.MIN_VALUE;

  /** The same as a {@code FLOAT}: the bits of a NaN with a payload, which no value has. */
  private static final long NO_FLOAT = 0x7ff8_0000_0000_0001L;

  final char letter;
  public final String description;

  @SuppressWarnings("ImmutableEnumChecker")
  public final List<TypeKind> parts;

  ValueType(char letter, String description, TypeKind... parts) {
    this.letter = letter;
    this.description = description;
    this.parts = List.of(parts);
  }

  /** The cheapest type for all these {@link Kinds}. It is never {@code SMALL}. */
  public static ValueType of(int kinds, boolean mayBeRaw, WordLayout layout) {
    int objects = Kinds.OBJECT | Kinds.HEAP_FLOAT;
    if (kinds == 0) {
      return ANY;
    } else if ((kinds & ~Kinds.FIXNUMS) == 0) {
      return INTEGER;
    } else if ((kinds & ~Kinds.FLOATS) == 0 && mayBeRaw) {
      return FLOAT;
    } else if ((kinds & Kinds.FLOATS) != 0 && layout.floats.isWide()) {
      return ANY;
    } else if (layout.hasBoxes && (kinds & Kinds.FIXNUMS) == 0) {
      return BOX;
    } else if ((kinds & ~(objects | Kinds.NIL)) == 0) {
      return LIST;
    } else if (kinds == Kinds.FALSE) {
      // The first value that is true may be anything.
      return ANY;
    } else if ((kinds & ~(objects | Kinds.FALSE)) == 0) {
      return OPTION;
    }
    return (kinds & objects) == 0 ? WORD : ANY;
  }

  /** What a method with this result returns. The word of an {@code ANY} goes in the register. */
  public TypeKind returned() {
    return parts.getLast();
  }

  /**
   * The bits that a number is returned with when the stack unwinds, or the result has another type.
   */
  public long unwindingBits(WordLayout layout) {
    return this == INTEGER ? NO_INTEGER : this == FLOAT ? NO_FLOAT : layout.unusedWord;
  }
}
