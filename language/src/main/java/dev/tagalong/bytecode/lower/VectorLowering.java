package dev.tagalong.bytecode.lower;

import dev.tagalong.builtins.data.VectorAccess;
import dev.tagalong.builtins.data.VectorLiteral;
import dev.tagalong.builtins.data.VectorNodes;
import dev.tagalong.builtins.data.VectorRead;
import dev.tagalong.builtins.data.VectorWrite;
import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Jdk;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The operations on vectors, for each storage that a node has met, and {@code string-ref}. */
final class VectorLowering {
  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;
  private final WordLayout layout;

  VectorLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.convert = method.convert;
    this.layout = method.layout;
  }

  /** Null, with nothing added, for any other node. */
  @Nullable Typed value(PrimitiveNode node, ValueType wanted) {
    ExpressionLowering expressions = method.expressions;
    if (node instanceof VectorAccess) {
      Op vector = expressions.instance(node.operand(0), SchemeVector.class);
      if (node instanceof VectorAccess.Length) {
        return length(node, vector);
      }
      Typed index =
          convert.to(ValueType.INTEGER, expressions.value(node.operand(1), ValueType.SMALL));
      return node instanceof VectorRead
          ? read(node, vector, index, wanted)
          : write(node, vector, index);
    } else if (node instanceof VectorLiteral) {
      return literal(node, expressions.values(node.recipe().operands()));
    } else if (node instanceof VectorNodes.Make && !node.sawUnusualNumber()) {
      return make(node, expressions.values(node.recipe().operands()));
    } else if (node instanceof VectorNodes.StringRef) {
      Op codePoints =
          graph.use(
              Members.SchemeString.codePoints,
              Impact.NONE,
              expressions.instance(node.operand(0), SchemeString.class));
      Op index = indexIn(codePoints, expressions.value(node.operand(1), ValueType.SMALL));
      return method.fixnums.character(graph.element(TypeKind.INT, codePoints, index));
    }
    return null;
  }

  private Op unboxed(Op vector, Class<?> type) {
    return convert.instance(
        graph.use(Members.SchemeVector.unboxed, Impact.READS_STORAGE, vector), type);
  }

  /** The array of references, which must be there or must not. */
  private Op refs(Op vector, boolean areThere) {
    Op refs = graph.use(Members.SchemeVector.refs, Impact.READS_STORAGE, vector);
    method.require(areThere ? method.isNull(refs).not() : method.isNull(refs));
    return refs;
  }

  private Op onlyWords(Op vector) {
    refs(vector, false);
    return unboxed(vector, long[].class);
  }

  private Op restWord(Op vector) {
    return graph.use(Jdk.LONG_VALUE, Impact.NONE, unboxed(vector, Long.class));
  }

  private Op lengthOf(Op array) {
    return graph.compute(Opcode.ARRAYLENGTH, array);
  }

  private Op indexIn(Op array, Typed index) {
    return method.fixnums.index(index, lengthOf(array));
  }

  private Op anyLength(Op vector) {
    return graph.use(Members.SchemeVector.length, Impact.NONE, vector);
  }

  private Typed length(PrimitiveNode node, Op vector) {
    return method.fixnums.length(
        switch (node.seen()) {
          case VectorAccess.FLOATS -> lengthOf(unboxed(vector, double[].class));
          case VectorAccess.WORDS -> lengthOf(onlyWords(vector));
          case VectorAccess.REFERENCES -> lengthOf(refs(vector, true));
          default -> anyLength(vector);
        });
  }

  private Typed read(PrimitiveNode node, Op vector, Typed index, ValueType wanted) {
    List<Supplier<Typed>> cases = new ArrayList<>();
    if (node.saw(VectorAccess.FLOATS)) {
      cases.add(
          () -> new Typed.Real(element(TypeKind.DOUBLE, unboxed(vector, double[].class), index)));
    }
    if (node.saw(VectorAccess.MARKED)) {
      cases.add(
          () -> {
            Op refs = refs(vector, true);
            Op at = indexIn(refs, index);
            method.require(convert.isMarker(graph.element(TypeKind.REFERENCE, refs, at)));
            return new Typed.Real(
                graph.use(
                    Jdk.FROM_BITS,
                    Impact.NONE,
                    graph.element(TypeKind.LONG, unboxed(vector, long[].class), at)));
          });
    }
    if (node.saw(VectorAccess.OBJECT)) {
      cases.add(() -> object(element(TypeKind.REFERENCE, refs(vector, true), index)));
    }
    if (node.saw(VectorAccess.WORDS)) {
      cases.add(() -> convert.immediate(element(TypeKind.LONG, onlyWords(vector), index)));
    }
    if (node.saw(VectorAccess.IMMEDIATE)) {
      cases.add(
          () -> {
            Op refs = refs(vector, true);
            Op at = indexIn(refs, index);
            method.require(method.isNull(graph.element(TypeKind.REFERENCE, refs, at)));
            return convert.immediate(
                graph.element(TypeKind.LONG, unboxed(vector, long[].class), at));
          });
    }
    if (node.saw(VectorAccess.REST)) {
      cases.add(
          () -> {
            method.require(method.isNull(element(TypeKind.REFERENCE, refs(vector, true), index)));
            return convert.immediate(restWord(vector));
          });
    }
    if (node.saw(VectorAccess.FILLING)) {
      cases.add(() -> new Typed.Real(filled(unboxed(vector, SchemeVector.Filling.class), index)));
    }
    if (node.saw(VectorAccess.OTHER)) {
      cases.add(
          () -> {
            Op[] operands = {
              vector, graph.object(layout), method.fixnums.index(index, anyLength(vector))
            };
            return new Typed.Tagged(
                graph.use(Members.SchemeVector.word, Impact.READS, operands),
                graph.use(Members.SchemeVector.ref, Impact.READS, operands),
                true);
          });
    }
    cases.replaceAll(way -> () -> method.expressions.narrow(way.get(), wanted));
    return method.firstOf(cases);
  }

  private Op element(TypeKind kind, Op array, Typed index) {
    return graph.element(kind, array, indexIn(array, index));
  }

  private Typed object(Op element) {
    if (layout.hasBoxes) {
      return new Typed.Box(element);
    }
    method.require(method.isNull(element).not());
    if (layout.floats.isWide()) {
      method.require(convert.isMarker(element).not());
    }
    return convert.object(element);
  }

  private Op filled(Op filling, Typed index) {
    Op at = method.fixnums.index(index, graph.use(Members.Filling.count, Impact.READS, filling));
    return graph.element(
        TypeKind.DOUBLE, graph.use(Members.Filling.floats, Impact.NONE, filling), at);
  }

  private Typed write(PrimitiveNode node, Op vector, Typed index) {
    Typed value =
        method.expressions.value(
            node.operand(2), node.seen() == VectorAccess.FLOATS ? ValueType.FLOAT : ValueType.ANY);
    List<Supplier<Typed>> cases = new ArrayList<>();
    if (node.saw(VectorAccess.FLOATS)) {
      cases.add(() -> store(unboxed(vector, double[].class), index, convert.real(value)));
    }
    if (node.saw(VectorAccess.MARKED)) {
      cases.add(
          () -> {
            Op refs = refs(vector, true);
            Op at = indexIn(refs, index);
            graph.setElement(
                Impact.WRITES,
                unboxed(vector, long[].class),
                at,
                convert.marked(convert.real(value)).word());
            graph.use(Members.SchemeVector.mark, Impact.WRITES, refs, at);
            return method.afterEffect();
          });
    }
    if (node.saw(VectorAccess.OBJECT)) {
      cases.add(
          () -> {
            Op refs = refs(vector, true);
            return store(
                refs,
                index,
                layout.hasBoxes ? convert.box(value) : convert.probe(object(convert.ref(value))));
          });
    }
    if (node.saw(VectorAccess.WORDS) && !node.saw(VectorWrite.FIRST_FLOAT)) {
      cases.add(() -> store(onlyWords(vector), index, wordOf(value)));
    }
    if (node.saw(VectorAccess.IMMEDIATE)) {
      cases.add(
          () -> {
            Op refs = refs(vector, true);
            Op at = indexIn(refs, index);
            graph.setElement(Impact.WRITES, unboxed(vector, long[].class), at, wordOf(value));
            graph.setElement(Impact.WRITES, refs, at, graph.object(null));
            return method.afterEffect();
          });
    }
    if (node.saw(VectorAccess.REST)) {
      cases.add(
          () -> {
            method.require(Condition.equal(restWord(vector), wordOf(value)));
            return store(refs(vector, true), index, graph.object(null));
          });
    }
    if (node.saw(VectorAccess.OTHER)) {
      cases.add(() -> storeAnyhow(vector, method.fixnums.index(index, anyLength(vector)), value));
    }
    method.firstOf(cases);
    return method.afterEffect();
  }

  /** Misses unless the value {@linkplain SchemeVector#fitsWords fits} a vector of words. */
  private Op wordOf(Typed value) {
    return convert.word(convert.to(layout.hasBoxes ? ValueType.INTEGER : ValueType.WORD, value));
  }

  private Typed store(Op array, Typed index, Op element) {
    graph.setElement(Impact.WRITES, array, indexIn(array, index), element);
    return method.afterEffect();
  }

  private Typed storeAnyhow(Op vector, Op index, Typed value) {
    if (value instanceof Typed.Real real && layout.hasRawArrays) {
      graph.use(
          Members.SchemeVector.setFloat,
          Impact.RESHAPES,
          vector,
          graph.object(layout),
          index,
          real.op());
    } else {
      Typed.Tagged exact = convert.exact(value);
      graph.use(
          Members.SchemeVector.set,
          Impact.RESHAPES,
          vector,
          graph.object(layout),
          index,
          exact.word(),
          exact.ref());
    }
    return method.afterEffect();
  }

  private Typed make(PrimitiveNode node, List<Typed> operands) {
    Typed fill = operands.size() > 1 ? operands.getLast() : method.fixnums.constant(0);
    Typed.Fixnum count = method.fixnums.of(operands.getFirst());
    Op length =
        count.min() >= 0 && count.max() <= Limits.SURELY_FITS
            ? method.fixnums.asInt(count)
            : method.useFor(
                node,
                Members.Limits.checkLength,
                Impact.STAYS,
                method.fixnums.asLong(count),
                graph.intConstant(SchemeVector.ELEMENT_BYTES));
    if (fill instanceof Typed.Real real && layout.hasRawArrays) {
      return convert.object(
          graph.use(Members.SchemeVector.ofFloat, Impact.ALLOCATES, length, real.op()));
    }
    Typed.Tagged exact = convert.exact(fill);
    return convert.object(
        graph.use(
            Members.SchemeVector.filled,
            Impact.ALLOCATES,
            graph.object(layout),
            length,
            exact.word(),
            exact.ref()));
  }

  private Typed literal(PrimitiveNode node, List<Typed> elements) {
    Op none = graph.object(null);
    List<Supplier<Typed>> cases = new ArrayList<>();
    if (node.saw(VectorLiteral.FLOATS)) {
      cases.add(() -> create(array(double.class, elements, convert::real), none));
    }
    if (node.saw(VectorLiteral.WORDS)) {
      cases.add(() -> create(array(long.class, elements, this::wordOf), none));
    }
    if (node.saw(VectorLiteral.OBJECTS)) {
      cases.add(
          () ->
              create(
                  none,
                  array(
                      Object.class,
                      elements,
                      element ->
                          layout.hasBoxes
                              ? convert.box(element)
                              : convert.probe(object(convert.ref(element))))));
    }
    if (node.saw(VectorLiteral.MIXED)) {
      cases.add(
          () -> {
            List<Typed> tagged = new ArrayList<>(elements);
            tagged.replaceAll(convert::tagged);
            return create(
                array(long.class, tagged, element -> convert.tagged(element).word()),
                array(Object.class, tagged, convert::ref));
          });
    }
    return method.firstOf(cases);
  }

  /** All the guards come before the array is made. */
  private Op array(Class<?> type, List<Typed> elements, Function<Typed, Op> conversion) {
    List<Op> converted = new ArrayList<>();
    for (Typed element : elements) {
      converted.add(conversion.apply(element));
    }
    return graph.array(type, converted);
  }

  private Typed create(Op unboxed, Op refs) {
    return convert.object(graph.use(Members.SchemeVector.create, Impact.ALLOCATES, unboxed, refs));
  }
}
