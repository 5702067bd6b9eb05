package dev.tagalong.bytecode;

import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.value.RawVariables;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes whole expressions, each as an {@link Attempt}, with the JVM's operand stack empty before
 * and after.
 */
final class Expressions {
  private final Assembler out;
  private final CodeBuilder code;

  Expressions(Assembler out) {
    this.out = out;
    this.code = out.code;
  }

  /** Evaluates an expression, into a temporary unless its value is somewhere already. */
  Operand operand(Expr expression) {
    Attempt attempt = new Attempt(out, expression);
    Operand value = attempt.value(expression);
    if (!attempt.canMiss()) {
      return value;
    }
    Local result = out.temporary();
    out.store(value, result);
    attempt.finish(() -> out.storeResult(result));
    return out.read(result);
  }

  List<Operand> operands(List<Expr> expressions) {
    List<Operand> values = new ArrayList<>();
    for (Expr expression : expressions) {
      values.add(operand(expression));
    }
    return values;
  }

  /** The arguments of a call of this very code. A float stays raw if its parameter would be. */
  List<Operand> ownArguments(List<Expr> expressions) {
    RawVariables parameters = out.region.owner().body().variables();
    List<Operand> values = new ArrayList<>();
    for (Expr expression : expressions) {
      int parameter = values.size() + 1;
      if (out.local(parameter, parameters.in(parameter)).isRaw()
          && Reals.givesFloat(out, expression)) {
        Local raw = new Local(out.temporary().slot(), true);
        assign(raw, expression);
        values.add(out.read(raw));
      } else {
        values.add(operand(expression));
      }
    }
    return values;
  }

  /** The target may be one that the expression reads, so it is written after the last check. */
  void assign(Local target, Expr expression) {
    Attempt attempt = new Attempt(out, expression);
    if (target.isRaw() && Reals.givesFloat(out, expression)) {
      out.floats.store(attempt.real(expression), target);
    } else {
      out.store(attempt.value(expression), target);
    }
    attempt.finish(() -> out.storeResult(target));
  }

  void perform(Expr expression) {
    Attempt attempt = new Attempt(out, expression);
    attempt.value(expression);
    attempt.finish(code::pop);
  }

  void jumpUnless(Expr test, Label target) {
    Attempt attempt = new Attempt(out, test);
    attempt.jumpIf(test, false, target);
    attempt.finish(
        () -> {
          code.pop();
          out.result();
          code.loadConstant(out.layout.falseWord).lcmp().ifeq(target);
        });
  }

  void returnValue(Expr expression) {
    Attempt attempt = new Attempt(out, expression);
    Operand value = attempt.value(expression);
    out.machine();
    value.loadWord();
    out.assign(Members.Registers.result);
    value.loadRef();
    code.areturn();
    attempt.finishLast();
  }
}
