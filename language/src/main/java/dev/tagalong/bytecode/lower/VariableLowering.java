package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Kinds;
import dev.tagalong.nodes.value.CapturedFloats;
import dev.tagalong.nodes.value.CapturedRead;
import dev.tagalong.nodes.value.CellNodes;
import dev.tagalong.nodes.value.CheckInitialized;
import dev.tagalong.nodes.value.GlobalNode;
import dev.tagalong.nodes.value.GlobalRead;
import dev.tagalong.nodes.value.GlobalWrite;
import dev.tagalong.nodes.value.LocalNode;
import dev.tagalong.nodes.value.MakeClosure;
import dev.tagalong.runtime.Cell;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.ClosureShapes;
import dev.tagalong.runtime.Code;
import dev.tagalong.runtime.WordLayout;
import java.util.List;

/** The uses of variables, wherever they live, and the making of closures. */
final class VariableLowering {
  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;
  private final WordLayout layout;

  VariableLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.convert = method.convert;
    this.layout = method.layout;
  }

  Typed value(Expr expression) {
    ExpressionLowering expressions = method.expressions;
    if (expression instanceof CapturedRead read) {
      Op closure = graph.cast(convert.probe(method.locals.get(read.local)), read.shape);
      SlotAccess slots = SlotAccess.ofClosure(graph, read.shape, layout.capturesBoxes);
      return layout.capturesBoxes
          ? new Typed.Box(slots.ref(closure, read.index()))
          : fromStored(read.floats, slots.tagged(closure, read.index()));
    } else if (expression instanceof LocalNode read) {
      return method.locals.get(read.local);
    } else if (expression instanceof GlobalRead read) {
      return global(read);
    } else if (expression instanceof GlobalWrite write) {
      Typed.Tagged value = convert.exact(expressions.value(write.value()));
      Op cell = cell(write, write.checksBound());
      if (method.setting.onlyContext() == null || write.cell().snapshot() == null) {
        graph.assign(Members.GlobalCell.word, Impact.WRITES, cell, value.word());
        graph.assign(Members.GlobalCell.ref, Impact.WRITES, cell, value.ref());
      } else {
        graph.use(Members.GlobalCell.set, Impact.WRITES, cell, value.word(), value.ref());
      }
      return method.afterEffect();
    } else if (expression instanceof CheckInitialized check) {
      Typed value = expressions.value(check.read());
      if (!(value instanceof Typed.Fixnum || value instanceof Typed.Real)) {
        requireDefined(convert.exact(value));
      }
      return value;
    } else if (expression instanceof MakeClosure lambda) {
      List<Typed> captured = expressions.values(lambda.captured());
      for (int i = 0; i < captured.size(); i++) {
        captured.set(i, toStored(lambda.floats(i), captured.get(i)));
      }
      return convert.object(closure(lambda.code(), 0, captured, layout.capturesBoxes));
    }
    return expression instanceof MakeClosure.Patch patch
        ? patch(patch)
        : onCell((CellNodes.Operation) expression);
  }

  /** A new closure with values that are ready to be stored, from slot {@code first} on. */
  Op closure(Code code, int first, List<Typed> values, boolean boxes) {
    int size = first + values.size();
    Class<?> shape = Closure.shape(size, boxes);
    Op closure =
        size <= ClosureShapes.INLINE
            ? graph.use(Member.constructor(shape, Code.class), Impact.ALLOCATES, graph.object(code))
            : graph.cast(
                graph.use(
                    Members.Closure.withRoom,
                    Impact.ALLOCATES,
                    graph.object(code),
                    graph.intConstant(size),
                    graph.intConstant(boxes ? 1 : 0)),
                shape);
    SlotAccess.ofClosure(graph, shape, boxes).initialize(closure, first, values);
    return closure;
  }

  private Typed patch(MakeClosure.Patch patch) {
    Class<?> shape = Closure.shape(patch.index() + 1, layout.capturesBoxes);
    Op closure = graph.cast(method.expressions.probe(patch.closure()), shape);
    SlotAccess slots = SlotAccess.ofClosure(graph, shape, layout.capturesBoxes);
    slots.setRef(closure, patch.index(), method.expressions.probe(patch.value()), Impact.WRITES);
    if (!layout.capturesBoxes) {
      slots.setWord(closure, patch.index(), graph.longConstant(layout.heapWord), Impact.WRITES);
    }
    return method.afterEffect();
  }

  /** A value as a closure or a cell holds it. */
  private Typed toStored(CapturedFloats floats, Typed value) {
    if (layout.capturesBoxes) {
      return new Typed.Box(convert.box(value));
    } else if (floats.stored() == CapturedFloats.Stored.NOTHING
        && !(value instanceof Typed.Real)
        && (convert.kindsOf(value) & Kinds.FLOATS) != 0) {
      // Only the nodes can find out what it is.
      return method.miss();
    }
    floats.start(value instanceof Typed.Real);
    return floats.stored() == CapturedFloats.Stored.RAW
        ? convert.marked(convert.real(value))
        : convert.exact(value);
  }

  private Typed fromStored(CapturedFloats floats, Typed.Tagged stored) {
    if (floats.stored() == CapturedFloats.Stored.RAW) {
      return new Typed.Real(convert.unmarked(stored));
    } else if (floats.stored() == CapturedFloats.Stored.NEVER_RAW || layout.floats.isWide()) {
      return stored;
    }
    Op[] operands = {convert.floatWords(), stored.word(), stored.ref()};
    return new Typed.Tagged(
        graph.use(Members.FloatWords.taggedWord, Impact.NONE, operands),
        graph.use(Members.FloatWords.taggedRef, Impact.NONE, operands),
        true);
  }

  private Typed onCell(CellNodes.Operation node) {
    if (node instanceof CellNodes.Make make) {
      Typed stored = toStored(node.floats, method.expressions.value(make.value()));
      return convert.object(
          layout.capturesBoxes
              ? graph.use(Members.BoxCell.create, Impact.ALLOCATES, convert.box(stored))
              : graph.use(
                  Members.WordCell.create,
                  Impact.ALLOCATES,
                  convert.word(stored),
                  convert.ref(stored)));
    } else if (node instanceof CellNodes.Read read) {
      Op cell = cell(read.cell());
      return layout.capturesBoxes
          ? new Typed.Box(graph.use(Members.BoxCell.box, Impact.READS, cell))
          : fromStored(node.floats, read(cell, Members.WordCell.word, Members.WordCell.ref));
    }
    CellNodes.Write write = (CellNodes.Write) node;
    Op cell = cell(write.cell());
    Typed stored = toStored(node.floats, method.expressions.value(write.value()));
    if (layout.capturesBoxes) {
      graph.assign(Members.BoxCell.box, Impact.WRITES, cell, convert.box(stored));
    } else {
      graph.assign(Members.WordCell.word, Impact.WRITES, cell, convert.word(stored));
      graph.assign(Members.WordCell.ref, Impact.WRITES, cell, convert.ref(stored));
    }
    return method.afterEffect();
  }

  private Op cell(Expr cell) {
    return graph.cast(
        method.expressions.probe(cell),
        layout.capturesBoxes ? Cell.BoxCell.class : Cell.WordCell.class);
  }

  private Typed.Tagged read(Op holder, Member word, Member ref) {
    return new Typed.Tagged(
        graph.use(word, Impact.READS, holder), graph.use(ref, Impact.READS, holder), true);
  }

  private Typed global(GlobalRead read) {
    return read.global.isFixed() && read.isSureToBeBound()
        ? convert.constant(read.cell().word, read.cell().ref)
        : read(cell(read, true), Members.GlobalCell.word, Members.GlobalCell.ref);
  }

  private Op cell(GlobalNode node, boolean mustBeBound) {
    Op cell =
        method.setting.onlyContext() == null
            ? graph.use(
                Members.SchemeContext.cellAt,
                Impact.NONE,
                method.context(),
                graph.intConstant(node.global.index))
            : graph.object(node.cell());
    if (mustBeBound && !node.isSureToBeBound()) {
      requireDefined(read(cell, Members.GlobalCell.word, Members.GlobalCell.ref));
    }
    return cell;
  }

  private void requireDefined(Typed.Tagged value) {
    Op word =
        convert.mayBeMarked(value)
            ? graph.use(
                Members.WordLayout.wordOr,
                Impact.NONE,
                value.ref(),
                value.word(),
                graph.longConstant(layout.heapWord))
            : value.word();
    method.require(method.isWord(word, layout.undefinedWord).not());
  }
}
