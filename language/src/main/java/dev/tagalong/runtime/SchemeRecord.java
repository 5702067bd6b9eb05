package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An instance of a record type. The build generates a subclass for each number of slots, so that a
 * record is one object with no room to spare. Its {@link RecordForm} says which slots a field has.
 */
@TypeName("a record")
@Generates(Generates.Source.RECORD_SHAPES)
public abstract class SchemeRecord {
  @Linked public RecordForm form;

  SchemeRecord(RecordForm form) {
    this.form = form;
  }

  /** A record with the same slots, which the caller must all set. */
  @Linked
  public abstract SchemeRecord another(RecordForm newForm);

  /** On a known class, a constant slot folds to a field read. So do the others. */
  @Linked
  public abstract long wordAt(int slot);

  @Linked
  public abstract @Nullable Object refAt(int slot);

  @Linked
  public abstract void setWordAt(int slot, long word);

  @Linked
  public abstract void setRefAt(int slot, @Nullable Object ref);

  public final RecordType type() {
    return form.type;
  }

  /** The value of a field in boxed form, whatever the record's form. */
  @Linked
  @TruffleBoundary
  public final Object get(Values values, int field) {
    if (form.isRaw(field)) {
      return form.spilled != null && form.spilled[field] != null
          ? form.spilled[field]
          : (Object) Double.longBitsToDouble(wordAt(form.wordSlot(field)));
    }
    Object ref = refAt(form.refSlot(field));
    return values.layout.hasBoxes
        ? values.fromBox(ref)
        : values.box(wordAt(form.wordSlot(field)), ref);
  }

  /** A field's heap object, or for any other value nothing that a class test could mistake. */
  public final @Nullable Object reference(int field) {
    return !form.isRaw(field)
        ? refAt(form.refSlot(field))
        : form.spilled == null ? null : form.spilled[field];
  }

  /** Sets a field, whatever the record's form. */
  @Linked
  @TruffleBoundary
  public final void set(Values values, int field, long word, @Nullable Object ref) {
    WordLayout layout = values.layout;
    if (!form.isRaw(field)) {
      setRefAt(form.refSlot(field), layout.hasBoxes ? Boxes.of(word, ref) : ref);
      if (!layout.hasBoxes) {
        setWordAt(form.wordSlot(field), word);
      }
    } else if (layout.floats.isFloat(word, ref)) {
      setWordAt(
          form.wordSlot(field), Double.doubleToRawLongBits(layout.floats.floatValue(word, ref)));
      if (form.spilled != null) {
        form.spilled[field] = null;
      }
    } else {
      form.type.giveUpRaw(field);
      spill(field, values.box(word, ref));
    }
  }

  /** Two threads may each be the first to spill a field. */
  private synchronized void spill(int field, Object value) {
    form = form.spilled == null ? new RecordForm(form) : form;
    Objects.requireNonNull(form.spilled)[field] = value;
  }
}
