package dev.tagalong.bytecode;

import dev.tagalong.context.Machine;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.value.ConstantNode;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One application of a builtin to evaluated operands, either for its value or as a test. */
final class Use {
  final Assembler out;
  final CodeBuilder code;
  final Words words;
  final WordLayout layout;
  final PrimitiveNode node;
  final List<Operand> operands;

  private final @Nullable Operand result;
  private final boolean sense;
  private final @Nullable Label target;
  private final Label done;
  private @Nullable Label general;
  private @Nullable Label failure;

  private Use(
      Assembler out,
      PrimitiveNode node,
      List<Operand> operands,
      @Nullable Operand result,
      boolean sense,
      @Nullable Label target) {
    this.out = out;
    this.code = out.code;
    this.words = out.words;
    this.layout = out.layout;
    this.node = node;
    this.operands = operands;
    this.result = result;
    this.sense = sense;
    this.target = target;
    this.done = code.newLabel();
  }

  /** The result may share its place with an operand. */
  static Use forValue(Assembler out, PrimitiveNode node, List<Operand> operands, Operand result) {
    return new Use(out, node, operands, result, true, null);
  }

  /** It jumps if the outcome is {@code sense}. */
  static Use forTest(
      Assembler out, PrimitiveNode node, List<Operand> operands, boolean sense, Label target) {
    return new Use(out, node, operands, null, sense, target);
  }

  String builtin() {
    return node.recipe().builtin();
  }

  Operand at(int index) {
    return operands.get(index);
  }

  Operand result() {
    return Objects.requireNonNull(result);
  }

  /** Where a test goes once its outcome is known. */
  Label when(boolean outcome) {
    return outcome == sense ? Objects.requireNonNull(target) : done;
  }

  /** Ends a test with a conditional jump that would be taken if it held. */
  void holdsIf(Opcode jump) {
    code.branch(sense ? jump : negate(jump), Objects.requireNonNull(target));
  }

  private static Opcode negate(Opcode jump) {
    return switch (jump) {
      case IFEQ -> Opcode.IFNE;
      case IFNE -> Opcode.IFEQ;
      case IFLT -> Opcode.IFGE;
      case IFGE -> Opcode.IFLT;
      case IFGT -> Opcode.IFLE;
      case IFLE -> Opcode.IFGT;
      case IF_ACMPEQ -> Opcode.IF_ACMPNE;
      default -> throw new IllegalArgumentException(jump.name());
    };
  }

  /** Takes the result's word from the stack. */
  void giveImmediate() {
    out.storeImmediate(result());
  }

  void giveUnspecified() {
    code.loadConstant(layout.unspecifiedWord);
    giveImmediate();
  }

  /** Where to go with operands that the builtin's node must handle. */
  Label general() {
    if (general == null) {
      if (result != null) {
        out.occupied.set(result.refSlot());
      }
      general =
          out.detours.uncommon(
              () -> {
                applyNode();
                code.goto_(done);
              });
    }
    return general;
  }

  /** Where to go with operands that the builtin is sure to refuse. */
  Label failure() {
    if (failure == null) {
      failure = out.detours.failure(node, variableOperands());
    }
    return failure;
  }

  void applyNode() {
    publishDepth();
    out.detours.apply(node, variableOperands());
    if (result != null) {
      out.storeResult(result);
    } else {
      code.pop();
      out.machine();
      out.get(Machine.class, "result");
      code.loadConstant(layout.falseWord).lcmp();
      holdsIf(Opcode.IFNE);
    }
  }

  /** A builtin with access to the context may call the host, which may call back. */
  void publishDepth() {
    String method = node.recipe().variant().method();
    if (method != null && method.contains(SchemeContext.class.getSimpleName())) {
      out.machine();
      code.iload(Assembler.DEPTH);
      out.put(Machine.class, "depth");
    }
  }

  private List<Operand> variableOperands() {
    List<Operand> variable = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      if (!(node.recipe().operands().get(i) instanceof ConstantNode)) {
        variable.add(at(i));
      }
    }
    return variable;
  }

  void finish() {
    code.labelBinding(done);
  }
}
