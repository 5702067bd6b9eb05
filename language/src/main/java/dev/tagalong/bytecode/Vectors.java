package dev.tagalong.bytecode;

import dev.tagalong.builtins.data.AdaptiveElement;
import dev.tagalong.builtins.data.BoxElement;
import dev.tagalong.builtins.data.VectorNodes;
import dev.tagalong.builtins.data.WordElement;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ConstantDescs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the operations on vectors, for each layout, and {@code string-ref}. */
final class Vectors {
  private Vectors() {}

  /** Null, with nothing written, for any other node. */
  static @Nullable Operand value(Attempt attempt, PrimitiveNode node) {
    if (node instanceof WordElement element) {
      return element(attempt, element);
    } else if (node instanceof BoxElement element) {
      return element(attempt, element);
    } else if (node instanceof AdaptiveElement element) {
      return AdaptiveElements.value(attempt, element);
    } else if (node instanceof VectorNodes.Length) {
      vector(attempt, node).run();
      attempt.out.use(Members.SchemeVector.length);
      attempt.code.i2l();
      return attempt.words.takeFixnum();
    } else if (node instanceof VectorNodes.Literal) {
      literal(attempt, node);
      return attempt.out.takeObject();
    } else if (node instanceof VectorNodes.Make) {
      return make(attempt, node);
    } else if (node instanceof VectorNodes.StringRef) {
      Runnable string = attempt.instance(Reals.operand(node, 0), SchemeString.class);
      place(attempt, node, attempt.out.member(string, Members.SchemeString.codePoints)).run();
      attempt.code.iaload();
      return attempt.words.takeChar();
    }
    return null;
  }

  static Runnable vector(Attempt attempt, PrimitiveNode node) {
    return attempt.instance(Reals.operand(node, 0), SchemeVector.classUnder(attempt.layout));
  }

  /** Checks the second operand against an array's length. */
  private static Runnable index(Attempt attempt, PrimitiveNode node, Runnable array) {
    return indexBelow(
        attempt,
        node,
        () -> {
          array.run();
          attempt.code.arraylength();
        });
  }

  static Runnable indexBelow(Attempt attempt, PrimitiveNode node, Runnable length) {
    return attempt.words.requireIndex(
        attempt.value(Reals.operand(node, 1)), length, attempt.miss());
  }

  /** The code that loads an array and an index that has been checked against it. */
  static Runnable place(Attempt attempt, PrimitiveNode node, Runnable array) {
    return both(array, index(attempt, node, array));
  }

  static Runnable both(Runnable first, Runnable second) {
    return () -> {
      first.run();
      second.run();
    };
  }

  private static Operand element(Attempt attempt, WordElement node) {
    Assembler out = attempt.out;
    CodeBuilder code = out.code;
    Runnable vector = vector(attempt, node);
    Runnable words = out.member(vector, Members.WordVector.words);
    Runnable refs = out.member(vector, Members.WordVector.refs);
    Runnable index = index(attempt, node, words);
    if (!node.writes()) {
      return Operand.lazy(
          both(both(words, index), code::laload),
          out.member(both(vector, index), Members.WordVector.ref));
    }
    Operand value = out.settle(attempt.value(Reals.operand(node, 2)));
    Label stored = code.newLabel();
    Label none = code.newLabel();
    refs.run();
    code.ifnull(none);
    both(refs, index).run();
    value.loadRef();
    code.aastore().goto_(stored).labelBinding(none);
    if (!value.isImmediate()) {
      value.loadRef();
      code.ifnull(stored);
      both(vector, index).run();
      value.load();
      out.use(Members.SchemeVector.set);
    }
    code.labelBinding(stored);
    both(words, index).run();
    value.loadWord();
    code.lastore();
    return out.unspecified();
  }

  static Runnable real(Attempt attempt, WordElement node) {
    Runnable vector = vector(attempt, node);
    Runnable index = index(attempt, node, attempt.out.member(vector, Members.WordVector.words));
    return () -> attempt.out.floats.call(Members.FloatCodec.element, both(vector, index));
  }

  private static Operand element(Attempt attempt, BoxElement node) {
    Assembler out = attempt.out;
    Runnable place =
        place(attempt, node, out.member(vector(attempt, node), Members.BoxVector.boxes));
    if (!node.writes()) {
      place.run();
      out.code.aaload();
      return out.takeBox();
    }
    Operand value = attempt.value(Reals.operand(node, 2));
    place.run();
    out.loadBox(value);
    out.code.aastore();
    return out.unspecified();
  }

  private static Operand make(Attempt attempt, PrimitiveNode node) {
    Assembler out = attempt.out;
    List<Operand> operands = attempt.values(node.recipe().operands());
    Operand fill =
        operands.size() > 1 ? operands.getLast() : out.constant(out.layout.fixnum(0), null);
    Runnable length =
        out.words.requireIndex(
            operands.getFirst(), () -> out.code.loadConstant(Limits.SURELY_FITS), attempt.miss());
    out.load(out.layout, WordLayout.class);
    length.run();
    fill.load();
    out.use(Members.SchemeVector.filled);
    return out.takeObject();
  }

  /** Leaves the vector on the stack. */
  private static void literal(Attempt attempt, PrimitiveNode node) {
    Assembler out = attempt.out;
    List<Expr> operands = node.recipe().operands();
    List<Runnable> elements = new ArrayList<>();
    if (!out.layout.hasBoxes) {
      ofWords(out, attempt.values(operands));
    } else if (out.layout.hasRawArrays && node.seen() == VectorNodes.Literal.FLOATS) {
      operands.forEach(operand -> elements.add(attempt.real(operand)));
      array(out.code, TypeKind.DOUBLE, elements);
      out.use(Members.AdaptiveVector.ofFloats);
    } else {
      attempt.values(operands).forEach(value -> elements.add(() -> out.loadBox(value)));
      if (!out.layout.hasRawArrays) {
        out.allocate(Members.BoxVector.create);
      }
      array(out.code, TypeKind.REFERENCE, elements);
      out.use(out.layout.hasRawArrays ? Members.AdaptiveVector.of : Members.BoxVector.create);
    }
  }

  private static void ofWords(Assembler out, List<Operand> elements) {
    List<Runnable> words = new ArrayList<>();
    List<Runnable> refs = new ArrayList<>();
    Label hasReferences = out.code.newLabel();
    Label done = out.code.newLabel();
    for (Operand element : elements) {
      words.add(element.word());
      refs.add(element.ref());
      element.loadRef();
      out.code.ifnonnull(hasReferences);
    }
    out.code.aconst_null();
    if (!elements.isEmpty()) {
      out.code.goto_(done).labelBinding(hasReferences);
      array(out.code, TypeKind.REFERENCE, refs);
      out.code.labelBinding(done);
    }
    Runnable references = out.keepRef();
    out.allocate(Members.WordVector.create);
    array(out.code, TypeKind.LONG, words);
    references.run();
    out.use(Members.WordVector.create);
  }

  private static void array(CodeBuilder code, TypeKind type, List<Runnable> elements) {
    code.loadConstant(elements.size());
    if (type == TypeKind.REFERENCE) {
      code.anewarray(ConstantDescs.CD_Object);
    } else {
      code.newarray(type);
    }
    for (int i = 0; i < elements.size(); i++) {
      code.dup().loadConstant(i);
      elements.get(i).run();
      code.arrayStore(type);
    }
  }
}
