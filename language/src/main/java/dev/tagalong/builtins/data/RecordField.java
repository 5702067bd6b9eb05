package dev.tagalong.builtins.data;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.value.ConstantNode;
import dev.tagalong.runtime.RecordForm;
import dev.tagalong.runtime.RecordType;
import dev.tagalong.runtime.SchemeRecord;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An accessor or a modifier, with an inline cache of the {@link RecordForm}s that it has met. */
public abstract class RecordField extends PrimitiveNode {
  /** The case of a record whose form is not cached, or of a raw field given something else. */
  public static final int UNCACHED = 1;

  /** The case of a second type from the same definition, whose form lies as a cached one does. */
  private static final int TWIN_TYPE = 2;

  private static final int MOST_FORMS = 2;

  @Child private Expr type;
  @Child private Expr record;
  public final int index;

  @CompilationFinal(dimensions = 1)
  private RecordForm[] forms = {};

  RecordField(Expr type, Expr record, Expr procedureName, Expr index) {
    this.type = type;
    this.record = record;
    this.index = ((Long) ((ConstantNode) index).boxed).intValue();
    name(((ConstantNode) procedureName).boxed.toString());
  }

  public final List<RecordForm> forms() {
    return List.of(forms);
  }

  /** Whether the definition has made several types, as it does for the contexts that share code. */
  public final boolean typesVary() {
    return saw(TWIN_TYPE) || setting.onlyContext() == null;
  }

  /** The record, of the right type. Its class is exact unless the cache has several. */
  final SchemeRecord record(VirtualFrame frame) {
    Object expected = type.executeObject(frame);
    RecordForm[] cached = forms;
    Object value =
        object(
            frame,
            record,
            cached.length == 1 ? cached[0].prototype.getClass() : SchemeRecord.class);
    if (cached.length == 1 && !saw(UNCACHED)) {
      if (CompilerDirectives.isExact(value, cached[0].prototype.getClass())) {
        SchemeRecord exact = CompilerDirectives.castExact(value, cached[0].prototype.getClass());
        if (typesVary()
            ? exact.type() == expected
            : exact.form == cached[0] && cached[0].type == expected) {
          return exact;
        }
      }
      noteFailure();
    }
    if (value instanceof SchemeRecord other && other.type() == expected) {
      return other;
    }
    throw wrongObject(describe(expected), value);
  }

  /** The cached form in this position, if the record lies as it says. */
  final @Nullable RecordForm formOf(SchemeRecord instance, int position) {
    RecordForm[] cached = forms;
    if (position >= cached.length) {
      return null;
    }
    RecordForm form = cached[position];
    return (typesVary() ? instance.form.key == form.key : instance.form == form) ? form : null;
  }

  /** Notes a record that the cache has no form for. */
  final void learn(SchemeRecord instance) {
    if (saw(UNCACHED)) {
      return;
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    // Each is read once, as another thread may change it.
    RecordForm[] cached = forms;
    RecordForm met = instance.form;
    for (RecordForm form : cached) {
      if (form.key == met.key) {
        note(TWIN_TYPE);
        return;
      }
    }
    if (cached.length == MOST_FORMS || met.key == RecordForm.SPILLED) {
      note(UNCACHED);
    } else {
      RecordForm[] more = Arrays.copyOf(cached, cached.length + 1);
      more[cached.length] = met;
      forms = more;
    }
  }

  @TruffleBoundary
  private static String describe(Object type) {
    return type instanceof RecordType kind ? "a record of type " + kind.name : "a record";
  }

  private static SchemeRecord exact(SchemeRecord record, RecordForm form) {
    return CompilerDirectives.castExact(record, form.prototype.getClass());
  }

  /** Evaluates an expression into a field of a record that lies as a constant form says. */
  static void write(VirtualFrame frame, SchemeRecord record, RecordForm form, int field, Expr value)
      throws NotAFloat {
    SchemeRecord exact = exact(record, form);
    if (form.isRaw(field)) {
      exact.setWordAt(form.wordSlot(field), Double.doubleToRawLongBits(value.executeDouble(frame)));
    } else if (value.layout().hasBoxes) {
      exact.setRefAt(form.refSlot(field), value.executeBox(frame));
    } else {
      exact.setWordAt(form.wordSlot(field), value.execute(frame));
      exact.setRefAt(form.refSlot(field), Slots.take(frame));
    }
  }

  /** An accessor. */
  public static final class Read extends RecordField {
    Read(Expr type, Expr record, Expr accessor, Expr index) {
      super(type, record, accessor, index);
    }

    @Override
    public long execute(VirtualFrame frame) {
      return read(frame, record(frame));
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws NotAFloat {
      SchemeRecord from = record(frame);
      if (formOf(from, 0) instanceof RecordForm form && form.isRaw(index)) {
        return rawFloat(from, form);
      }
      long word = read(frame, from);
      return decode(word, Slots.take(frame));
    }

    @Override
    public @Nullable Object executeBox(VirtualFrame frame) {
      SchemeRecord from = record(frame);
      if (formOf(from, 0) instanceof RecordForm form && !form.isRaw(index)) {
        return exact(from, form).refAt(form.refSlot(index));
      }
      long word = read(frame, from);
      return close(word, Slots.take(frame));
    }

    private double rawFloat(SchemeRecord from, RecordForm form) {
      return Double.longBitsToDouble(exact(from, form).wordAt(form.wordSlot(index)));
    }

    private long read(VirtualFrame frame, SchemeRecord from) {
      if (formOf(from, 0) instanceof RecordForm first) {
        return read(frame, from, first);
      } else if (formOf(from, 1) instanceof RecordForm second) {
        return read(frame, from, second);
      }
      learn(from);
      return deliverStored(frame, from.get(values(), index));
    }

    private long read(VirtualFrame frame, SchemeRecord from, RecordForm form) {
      if (form.isRaw(index)) {
        return deliverFloat(frame, rawFloat(from, form));
      }
      SchemeRecord exact = exact(from, form);
      Object ref = exact.refAt(form.refSlot(index));
      return layout.hasBoxes
          ? deliverBox(frame, ref)
          : Slots.give(frame, exact.wordAt(form.wordSlot(index)), ref);
    }

    /** Unlike {@link #deliver}, it reports no float as newly made. */
    private long deliverStored(VirtualFrame frame, Object value) {
      return Slots.give(frame, values().word(value), values().ref(value));
    }
  }

  /** A modifier. */
  public static final class Write extends RecordField {
    @Child private Expr value;
    @CompilationFinal private boolean sawOtherThanFloat;

    Write(Expr type, Expr record, Expr modifier, Expr index, Expr value) {
      super(type, record, modifier, index);
      this.value = value;
    }

    @Override
    public long execute(VirtualFrame frame) {
      SchemeRecord to = record(frame);
      if (formOf(to, 0) instanceof RecordForm first) {
        store(frame, to, first);
      } else if (formOf(to, 1) instanceof RecordForm second) {
        store(frame, to, second);
      } else {
        learn(to);
        RecordForm before = to.form;
        to.set(values(), index, value.execute(frame), Slots.take(frame));
        if (to.form != before) {
          note(UNCACHED);
        }
      }
      return layout.unspecifiedWord;
    }

    private void store(VirtualFrame frame, SchemeRecord to, RecordForm form) {
      if (sawOtherThanFloat && form.isRaw(index)) {
        to.set(values(), index, value.execute(frame), Slots.take(frame));
        return;
      }
      try {
        write(frame, to, form, index, value);
      } catch (NotAFloat other) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        sawOtherThanFloat = true;
        note(UNCACHED);
        to.set(values(), index, other.word, other.ref);
      }
    }
  }
}
