package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record type. Each evaluation of {@code define-record-type} makes a new one. */
@TypeName("a record type")
public final class RecordType {
  /** Without the angle brackets that type names often have. */
  public final String name;

  public final List<String> fieldNames;

  /** Whether a bundled library defines it. Its fields are then not the host's to see or change. */
  public final boolean isPrivate;

  /**
   * The form of the records to come; null until the first is made. Its raw fields only get fewer.
   */
  @Linked public @Nullable RecordForm form;

  public RecordType(String name, List<String> fieldNames, boolean isPrivate) {
    this.isPrivate = isPrivate;
    this.name =
        name.length() > 2 && name.startsWith("<") && name.endsWith(">")
            ? name.substring(1, name.length() - 1)
            : name;
    this.fieldNames = List.copyOf(fieldNames);
  }

  /** Makes a record of values in boxed form. A field is raw while it has only been given floats. */
  @TruffleBoundary
  public SchemeRecord make(Values values, Object[] fields) {
    long floats = 0;
    for (int i = 0; i < Math.min(fields.length, RecordForm.RAW_CANDIDATES); i++) {
      floats |= fields[i] instanceof Double && values.layout.unboxing == Unboxing.ALL ? 1L << i : 0;
    }
    RecordForm chosen = form;
    if (chosen == null || (chosen.rawFields & ~floats) != 0) {
      long raw = chosen == null ? floats : chosen.rawFields & floats;
      chosen = new RecordForm(this, raw, values.layout.hasBoxes);
      form = chosen;
    }
    SchemeRecord record = chosen.prototype.another(chosen);
    for (int i = 0; i < fields.length; i++) {
      values.set(record, i, fields[i]);
    }
    return record;
  }

  /** The form for a new record. A type with no records yet follows one of the same definition. */
  @Linked
  public RecordForm formLike(RecordForm model) {
    return form != null ? form : adopt(model);
  }

  @TruffleBoundary
  private RecordForm adopt(RecordForm model) {
    form = model.copyFor(this);
    return form;
  }

  /** Notes that a field has held something other than a float. */
  void giveUpRaw(int field) {
    if (form != null && form.isRaw(field)) {
      form = form.withoutRaw(field);
    }
  }
}
