package dev.tagalong.bytecode;

import dev.tagalong.context.GlobalCell;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Spread;
import dev.tagalong.nodes.value.CapturedRead;
import dev.tagalong.nodes.value.CellNodes;
import dev.tagalong.nodes.value.CheckInitialized;
import dev.tagalong.nodes.value.Conditional;
import dev.tagalong.nodes.value.ConstantNode;
import dev.tagalong.nodes.value.GlobalNode;
import dev.tagalong.nodes.value.GlobalRead;
import dev.tagalong.nodes.value.GlobalWrite;
import dev.tagalong.nodes.value.LocalNode;
import dev.tagalong.nodes.value.MakeClosure;
import dev.tagalong.runtime.Cell;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.util.ArrayList;
import java.util.List;

/** Writes expressions, with the JVM's operand stack empty before and after each. */
final class Expressions {
  private final Assembler out;
  private final CodeBuilder code;
  private final WordLayout layout;

  Expressions(Assembler out) {
    this.out = out;
    this.code = out.code;
    this.layout = out.layout;
  }

  /** Evaluates an expression, into a temporary unless its value is somewhere already. */
  Operand operand(Expr expression) {
    if (expression instanceof ConstantNode constant) {
      return Operand.constant(constant.word, constant.ref);
    } else if (expression instanceof LocalNode read && !(read instanceof CapturedRead)) {
      return out.local(read.local);
    } else if (expression instanceof GlobalRead read
        && read.global.isFixedProcedure()
        && read.cell().ref != null) {
      return Operand.constant(read.cell().word, read.cell().ref);
    } else if (expression instanceof Spread spread) {
      return operand(spread.list());
    } else if (expression instanceof CheckInitialized check) {
      Operand value = operand(check.read());
      out.words.compare(value, layout.undefinedWord);
      code.ifeq(out.detours.failure(check, List.of()));
      return value;
    }
    Operand result = out.temporary();
    int firstFree = out.nextSlot;
    computeNew(expression, result);
    out.nextSlot = firstFree;
    return result;
  }

  List<Operand> operands(List<Expr> expressions) {
    List<Operand> values = new ArrayList<>();
    for (Expr expression : expressions) {
      values.add(operand(expression));
    }
    return values;
  }

  /** The target may be one that the expression reads, so it is written after the last check. */
  void compute(Expr expression, Operand target) {
    if (expression instanceof PrimitiveNode
        || expression instanceof Conditional
        || expression instanceof CapturedRead
        || expression instanceof MakeClosure) {
      computeNew(expression, target);
    } else {
      out.load(operand(expression));
      out.store(target);
    }
  }

  private void computeNew(Expr expression, Operand target) {
    if (expression instanceof PrimitiveNode primitive) {
      primitive(primitive, target);
    } else if (expression instanceof Conditional choice) {
      Label otherwise = code.newLabel();
      Label end = code.newLabel();
      jumpIf(choice.test(), false, otherwise);
      compute(choice.then(), target);
      code.goto_(end).labelBinding(otherwise);
      compute(choice.otherwise(), target);
      code.labelBinding(end);
    } else if (expression instanceof CapturedRead read) {
      Fields.ofClosure(out, read.shape()).read(out.local(read.local), read.index(), target);
    } else if (expression instanceof MakeClosure lambda) {
      List<Operand> captured = operands(lambda.captured());
      Fields fields = Fields.ofClosure(out, Closure.shape(captured.size()));
      fields.create(captured.size(), () -> out.constant(lambda.code(), Code.class));
      fields.fill(captured);
      out.storeObject(target, layout.procedureWord);
    } else if (expression instanceof GlobalRead read) {
      checkBound(read);
      out.constant(read.cell(), GlobalCell.class);
      out.storeFields(target, GlobalCell.class, "word", "ref");
    } else if (expression instanceof CellNodes.Make make) {
      Operand value = operand(make.value());
      out.allocate(Cell.class);
      out.load(value);
      out.construct(Cell.class);
      out.storeObject(target, layout.objectWord);
    } else if (expression instanceof CellNodes.Read read) {
      out.ref(operand(read.cell()), Cell.class);
      out.storeFields(target, Cell.class, "word", "ref");
    } else {
      assignment(expression);
      code.loadConstant(layout.unspecifiedWord);
      out.storeImmediate(target);
    }
  }

  private void assignment(Expr expression) {
    if (expression instanceof GlobalWrite write) {
      Operand value = operand(write.value());
      if (write.checksBound()) {
        checkBound(write);
      }
      out.constant(write.cell(), GlobalCell.class);
      out.load(value);
      out.invoke(GlobalCell.class, "set");
    } else if (expression instanceof CellNodes.Write write) {
      Operand value = operand(write.value());
      out.ref(operand(write.cell()), Cell.class);
      out.putFields(Cell.class, "word", "ref", value);
    } else {
      MakeClosure.Patch patch = (MakeClosure.Patch) expression;
      List<Operand> parts = operands(List.of(patch.closure(), patch.value()));
      Fields fields = Fields.ofClosure(out, Closure.shape(patch.index() + 1));
      out.ref(parts.getFirst(), fields.shape());
      fields.write(patch.index(), parts.getLast());
    }
  }

  /** A global that has a value keeps one. */
  private void checkBound(GlobalNode global) {
    if (global.cell().word == layout.undefinedWord) {
      out.constant(global.cell(), GlobalCell.class);
      out.get(GlobalCell.class, "word");
      code.loadConstant(layout.undefinedWord).lcmp().ifeq(out.detours.failure(global, List.of()));
    }
  }

  private void primitive(PrimitiveNode node, Operand target) {
    if (Primitives.isTest(node)) {
      Label isFalse = code.newLabel();
      Label end = code.newLabel();
      jumpIf(node, false, isFalse);
      code.loadConstant(layout.trueWord).goto_(end);
      code.labelBinding(isFalse).loadConstant(layout.falseWord).labelBinding(end);
      out.storeImmediate(target);
    } else {
      Primitives.emit(Use.forValue(out, node, operands(node.recipe().operands()), target));
    }
  }

  /** Jumps if the truth of the value is {@code sense}. */
  void jumpIf(Expr test, boolean sense, Label target) {
    int firstFree = out.nextSlot;
    if (test instanceof Conditional choice) {
      Label otherwise = code.newLabel();
      Label end = code.newLabel();
      jumpIf(choice.test(), false, otherwise);
      jumpIf(choice.then(), sense, target);
      code.goto_(end).labelBinding(otherwise);
      jumpIf(choice.otherwise(), sense, target);
      code.labelBinding(end);
    } else if (test instanceof PrimitiveNode node && Primitives.isTest(node)) {
      List<Expr> operands = node.recipe().operands();
      if (node.recipe().builtin().equals("not")) {
        jumpIf(operands.getFirst(), !sense, target);
      } else {
        Primitives.emit(Use.forTest(out, node, operands(operands), sense, target));
      }
    } else if (test instanceof ConstantNode constant) {
      // Not a plain jump, which would leave code that nothing reaches.
      code.loadConstant((constant.word != layout.falseWord) == sense ? 1 : 0).ifne(target);
    } else {
      out.words.compare(operand(test), layout.falseWord);
      code.branch(sense ? Opcode.IFNE : Opcode.IFEQ, target);
    }
    out.nextSlot = firstFree;
  }

  void returnValue(Expr expression) {
    Operand value = operand(expression);
    out.machine();
    out.word(value);
    out.put(Machine.class, "result");
    out.ref(value);
    code.areturn();
  }
}
