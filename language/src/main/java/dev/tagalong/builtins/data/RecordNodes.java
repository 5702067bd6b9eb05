package dev.tagalong.builtins.data;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.TestNode;
import dev.tagalong.runtime.RecordForm;
import dev.tagalong.runtime.RecordType;
import dev.tagalong.runtime.SchemeRecord;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code define-record-type} expands to. */
public final class RecordNodes {
  private RecordNodes() {}

  @Builtin("%make-record-type")
  public static RecordType makeType(Values values, Symbol name, Object fields, boolean isPrivate) {
    List<String> fieldNames = new ArrayList<>();
    for (Object field : values.elements(fields)) {
      fieldNames.add(field.toString());
    }
    return new RecordType(name.name, fieldNames, isPrivate);
  }

  @Builtin("%record")
  static Expr make(Expr type, Expr... fields) {
    return new Make(type, fields);
  }

  @Builtin("%record?")
  static Expr test(Expr type, Expr value) {
    return new Test(type, value);
  }

  @Builtin("%record-ref")
  static Expr ref(Expr type, Expr record, Expr accessor, Expr index) {
    return new RecordField.Read(type, record, accessor, index);
  }

  @Builtin("%record-set!")
  static Expr set(Expr type, Expr record, Expr modifier, Expr index, Expr value) {
    return new RecordField.Write(type, record, modifier, index, value);
  }

  /** A constructor. */
  public static final class Make extends PrimitiveNode {
    /**
     * The types of one definition may have different forms, between which it would never settle.
     */
    private static final int MOST_CHANGES = 12;

    @Child private Expr type;
    @Children private final Expr[] fields;
    @CompilationFinal private @Nullable RecordForm model;
    @CompilationFinal private int changes;

    Make(Expr type, Expr[] fields) {
      this.type = type;
      this.fields = fields;
    }

    /** The form of the last record made; null if there has been none. */
    public @Nullable RecordForm model() {
      return model;
    }

    public boolean isUnsettled() {
      return changes > MOST_CHANGES;
    }

    @Override
    @ExplodeLoop
    public long execute(VirtualFrame frame) {
      RecordType recordType = instance(frame, type, RecordType.class, "a record type");
      RecordForm known = model;
      // Read once, as another thread may change the type's form.
      RecordForm form = known == null || isUnsettled() ? null : recordType.formLike(known);
      if (form != null && form.key == known.key) {
        SchemeRecord record = known.prototype.another(form);
        try {
          for (int i = 0; i < fields.length; i++) {
            RecordField.write(frame, record, known, i, fields[i]);
          }
          return Slots.give(frame, layout.heapWord, record);
        } catch (NotAFloat other) {
          // Operands have no effects, so they can be evaluated again.
          CompilerDirectives.transferToInterpreterAndInvalidate();
        }
      }
      Object[] boxed = new Object[fields.length];
      for (int i = 0; i < fields.length; i++) {
        boxed[i] = fields[i].executeObject(frame);
      }
      SchemeRecord record = recordType.make(values(), boxed);
      if (!isUnsettled()) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        model = record.form;
        changes++;
      }
      return Slots.give(frame, layout.heapWord, record);
    }
  }

  /** A predicate. */
  public static final class Test extends TestNode {
    @Child private Expr type;
    @Child private Expr value;

    Test(Expr type, Expr value) {
      this.type = type;
      this.value = value;
    }

    @Override
    public boolean executeTest(VirtualFrame frame) {
      Object expected = type.executeObject(frame);
      return reference(frame, value) instanceof SchemeRecord record && record.type() == expected;
    }
  }
}
