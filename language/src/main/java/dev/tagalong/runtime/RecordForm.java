package dev.tagalong.runtime;

import org.jspecify.annotations.Nullable;

/**
 * How the fields of some records of one type lie in the slots of their {@link SchemeRecord}.
 *
 * <p>A raw field has a slot for the bits of its float. Any other has one for a word and one for a
 * reference, or just one for a {@linkplain Boxes box} if the layout has those.
 *
 * <p>When a raw field of a record is given something else, that record alone gets a form that keeps
 * the new value aside. Its other fields stay where they are, and no other record changes.
 */
public final class RecordForm {
  /** The {@link #key} of a record that keeps values aside. No set of raw fields has this one. */
  public static final long SPILLED = -1;

  /** Later fields are never raw. */
  static final int RAW_CANDIDATES = Long.SIZE - 1;

  @Linked public final RecordType type;

  /** Records of one class whose forms have the same key, other than {@link #SPILLED}, lie alike. */
  @Linked public final long key;

  /** A record of the class that has just these slots, from which others are made. */
  public final SchemeRecord prototype;

  /** Bit {@code i} is set if field {@code i} is raw. */
  final long rawFields;

  /** By field, in boxed form: what a raw field holds instead, if anything. */
  final @Nullable Object @Nullable [] spilled;

  private final boolean hasBoxes;

  RecordForm(RecordType type, long rawFields, boolean hasBoxes) {
    this.type = type;
    this.key = rawFields;
    this.rawFields = rawFields;
    this.hasBoxes = hasBoxes;
    this.spilled = null;
    int size = type.fieldNames.size();
    this.prototype = RecordShapes.allocate(this, wordSlot(size), refSlot(size));
  }

  /** A form for one record that has had the given one. */
  RecordForm(RecordForm shared) {
    this.type = shared.type;
    this.key = SPILLED;
    this.rawFields = shared.rawFields;
    this.hasBoxes = shared.hasBoxes;
    this.spilled = new Object[type.fieldNames.size()];
    this.prototype = shared.prototype;
  }

  /** The same form for another type with as many fields. */
  RecordForm copyFor(RecordType other) {
    return new RecordForm(other, rawFields, hasBoxes);
  }

  RecordForm withoutRaw(int field) {
    return new RecordForm(type, rawFields & ~(1L << field), hasBoxes);
  }

  public boolean isRaw(int field) {
    return field < RAW_CANDIDATES && (rawFields >>> field & 1) != 0;
  }

  /** The slot of a field's word, or of its raw float. */
  public int wordSlot(int field) {
    return hasBoxes ? rawBefore(field) : field;
  }

  public int refSlot(int field) {
    return field - rawBefore(field);
  }

  private int rawBefore(int field) {
    return Long.bitCount(field < RAW_CANDIDATES ? rawFields & ((1L << field) - 1) : rawFields);
  }
}
