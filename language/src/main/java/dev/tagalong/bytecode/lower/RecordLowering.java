package dev.tagalong.bytecode.lower;

import dev.tagalong.builtins.data.RecordField;
import dev.tagalong.builtins.data.RecordNodes;
import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Jdk;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.runtime.RecordForm;
import dev.tagalong.runtime.RecordShapes;
import dev.tagalong.runtime.RecordType;
import dev.tagalong.runtime.SchemeRecord;
import dev.tagalong.runtime.Unboxing;
import dev.tagalong.runtime.WordLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The operations on records, each of which takes the record type first. */
final class RecordLowering {
  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;
  private final WordLayout layout;

  RecordLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.convert = method.convert;
    this.layout = method.layout;
  }

  /** Null, with nothing added, for any other node. */
  @Nullable Typed value(PrimitiveNode node, ValueType wanted) {
    if (node instanceof RecordNodes.Make make && !make.isUnsettled()) {
      return make.model() instanceof RecordForm model ? make(node, model) : method.miss();
    }
    return node instanceof RecordField field ? access(field, wanted) : null;
  }

  void decide(PrimitiveNode test, Junction yes, Junction no) {
    Op type = method.expressions.probe(test.operand(0));
    Op object = method.expressions.probe(test.operand(1));
    method.continueIf(Condition.instance(object, SchemeRecord.class), no);
    method.split(
        Condition.equal(typeOf(formOf(graph.cast(object, SchemeRecord.class))), type), yes, no);
  }

  private Op formOf(Op record) {
    return graph.use(Members.SchemeRecord.form, Impact.READS_STORAGE, record);
  }

  private Op typeOf(Op form) {
    return graph.use(Members.RecordForm.type, Impact.NONE, form);
  }

  private void requireKey(Op form, RecordForm like) {
    if (layout.unboxing == Unboxing.ALL) {
      method.require(method.isWord(graph.use(Members.RecordForm.key, Impact.NONE, form), like.key));
    }
  }

  private Typed make(PrimitiveNode node, RecordForm model) {
    Op type = method.expressions.instance(node.operand(0), RecordType.class);
    Op form;
    if (type == graph.object(model.type)) {
      form = graph.object(model);
      method.require(
          Condition.equal(graph.use(Members.RecordType.form, Impact.READS_STORAGE, type), form));
    } else {
      form =
          graph.use(Members.RecordType.formLike, Impact.READS_STORAGE, type, graph.object(model));
      requireKey(form, model);
    }
    List<Typed> fields = new ArrayList<>();
    for (int i = 0; i + 1 < node.recipe().operands().size(); i++) {
      fields.add(
          storable(model, i, method.expressions.value(node.operand(i + 1), typeOf(model, i))));
    }
    Class<?> shape = model.prototype.getClass();
    Op record =
        shape == RecordShapes.Wide.class
            ? graph.cast(
                graph.use(
                    Members.SchemeRecord.another,
                    Impact.ALLOCATES,
                    graph.object(model.prototype),
                    form),
                shape)
            : graph.use(Member.constructor(shape, RecordForm.class), Impact.ALLOCATES, form);
    for (int i = 0; i < fields.size(); i++) {
      write(record, model, i, fields.get(i), Impact.STAYS);
    }
    return convert.object(record);
  }

  private static ValueType typeOf(RecordForm form, int field) {
    return form.isRaw(field) ? ValueType.FLOAT : ValueType.ANY;
  }

  /** The value as a field holds it, so that storing it takes no more guards. */
  private Typed storable(RecordForm form, int field, Typed value) {
    if (form.isRaw(field)) {
      return convert.to(ValueType.FLOAT, value);
    }
    return layout.hasBoxes ? new Typed.Box(convert.box(value)) : convert.exact(value);
  }

  private Typed access(RecordField node, ValueType wanted) {
    Op type = method.expressions.probe(node.operand(0));
    Op object = method.expressions.probe(node.operand(1));
    List<RecordForm> forms = node.forms();
    boolean isPlain = forms.size() == 1 && !node.saw(RecordField.UNCACHED);
    Typed value =
        node instanceof RecordField.Write
            ? method.expressions.value(
                node.operand(4), isPlain ? typeOf(forms.getFirst(), node.index) : ValueType.ANY)
            : null;
    List<Supplier<Typed>> cases = new ArrayList<>();
    // The later form is that of the records still to come.
    for (RecordForm form : forms.reversed()) {
      cases.add(
          () -> {
            Op record = inForm(object, type, form, node.typesVary());
            if (value == null) {
              return method.expressions.narrow(read(record, form, node.index), wanted);
            }
            write(record, form, node.index, storable(form, node.index, value), Impact.WRITES);
            return method.afterEffect();
          });
    }
    if (node.saw(RecordField.UNCACHED)) {
      cases.add(() -> inAnyForm(object, type, node.index, value));
    }
    return method.firstOf(cases);
  }

  /** Misses unless an object is a record of a type that lies as a form says. */
  private Op inForm(Op object, Op type, RecordForm form, boolean typesVary) {
    Op record = convert.instance(object, form.prototype.getClass());
    if (typesVary) {
      method.require(Condition.equal(typeOf(formOf(record)), type));
      requireKey(formOf(record), form);
    } else {
      method.require(Condition.equal(type, graph.object(form.type)));
      method.require(Condition.equal(formOf(record), graph.object(form)));
    }
    return record;
  }

  private Typed inAnyForm(Op object, Op type, int field, @Nullable Typed value) {
    Op record = convert.instance(object, SchemeRecord.class);
    method.require(Condition.equal(typeOf(formOf(record)), type));
    Op values = graph.object(method.setting.values());
    Op index = graph.intConstant(field);
    if (value == null) {
      return method.fromBoxedForm(
          graph.use(Members.SchemeRecord.get, Impact.READS, record, values, index));
    }
    Typed.Tagged exact = convert.exact(value);
    graph.use(
        Members.SchemeRecord.set,
        Impact.RESHAPES,
        record,
        values,
        index,
        exact.word(),
        exact.ref());
    return method.afterEffect();
  }

  private SlotAccess slots(RecordForm form) {
    return SlotAccess.ofRecord(graph, form.prototype.getClass());
  }

  private Typed read(Op record, RecordForm form, int field) {
    SlotAccess slots = slots(form);
    if (form.isRaw(field)) {
      return new Typed.Real(
          graph.use(Jdk.FROM_BITS, Impact.NONE, slots.word(record, form.wordSlot(field))));
    }
    Op ref = slots.ref(record, form.refSlot(field));
    return layout.hasBoxes
        ? new Typed.Box(ref)
        : new Typed.Tagged(slots.word(record, form.wordSlot(field)), ref, true);
  }

  private void write(Op record, RecordForm form, int field, Typed storable, Impact impact) {
    SlotAccess slots = slots(form);
    if (storable instanceof Typed.Real real) {
      slots.setWord(
          record, form.wordSlot(field), graph.use(Jdk.TO_BITS, Impact.NONE, real.op()), impact);
      return;
    } else if (storable instanceof Typed.Tagged tagged) {
      slots.setWord(record, form.wordSlot(field), tagged.word(), impact);
    }
    slots.setRef(record, form.refSlot(field), convert.probe(storable), impact);
  }
}
