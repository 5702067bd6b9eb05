package dev.tagalong.compiler;

import dev.tagalong.builtins.BuiltinIndex;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Variable;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.Spread;
import dev.tagalong.nodes.Variant;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.value.CellNodes;
import dev.tagalong.nodes.value.CheckInitialized;
import dev.tagalong.nodes.value.Conditional;
import dev.tagalong.nodes.value.GlobalRead;
import dev.tagalong.nodes.value.GlobalWrite;
import java.util.List;
import java.util.Objects;

/**
 * Translates a form whose value an expression needs. Whatever in it calls, binds or loops becomes
 * statements that run first and leave their values in locals; operands keep their left-to-right
 * order. So does an operand with an effect: only the root of an expression may have one, which lets
 * bytecode give up on an expression half way and have its nodes start again.
 */
final class ExprTranslator {
  private final Compiler compiler;
  private final Facts facts;
  private final FrameLayout frame;
  private final ClosureBuilder closures;
  private final StatementTranslator statements;

  ExprTranslator(
      LambdaCode code, FrameLayout frame, ClosureBuilder closures, StatementTranslator statements) {
    this.compiler = code.compiler;
    this.facts = code.facts;
    this.frame = frame;
    this.closures = closures;
    this.statements = statements;
  }

  Expr translate(Form form, List<Statement> out) {
    Setting setting = compiler.setting;
    if (form instanceof Form.LocalRef ref) {
      return read(ref);
    } else if (form instanceof Form.Constant constant) {
      return frame.constant(constant.value());
    } else if (form instanceof Form.Primitive primitive) {
      return primitive(primitive, out);
    } else if (form instanceof Form.GlobalRef ref) {
      return frame.placed(new GlobalRead(setting, ref.global()), ref.site());
    } else if (form instanceof Form.SystemRef ref) {
      return frame.constant(compiler.systemProcedure(ref.name()));
    } else if (form instanceof Form.Lambda lambda) {
      return closures.build(lambda);
    } else if (form instanceof Form.GlobalSet set) {
      return frame.placed(
          new GlobalWrite(setting, set.global(), operand(set.value(), out), false), set.site());
    } else if (form instanceof Form.GlobalDefine define) {
      return frame.placed(
          new GlobalWrite(setting, define.global(), operand(define.value(), out), true),
          define.site());
    } else if (form instanceof Form.If choice && facts.isExpression(choice)) {
      Expr[] parts = translateAll(Forms.children(choice), out);
      return frame.placed(new Conditional(parts[0], parts[1], parts[2]), null);
    }
    Form rest = statements.translatePrefix(form, out);
    return rest != form ? translate(rest, out) : viaLocal(form, out);
  }

  /** Evaluates operands in order: one that precedes a call is computed before it, into a local. */
  Expr[] translateAll(List<Form> forms, List<Statement> out) {
    return translateAll(forms, false, out);
  }

  /**
   * With {@code isCall}, a global operator is read last, so that it need not be kept in the frame.
   */
  Expr[] translateAll(List<Form> forms, boolean isCall, List<Statement> out) {
    int lastCompound = forms.size() - 1;
    while (lastCompound >= 0 && facts.isExpression(forms.get(lastCompound))) {
      lastCompound--;
    }
    Expr[] nodes = new Expr[forms.size()];
    for (int i = 0; i < nodes.length; i++) {
      Form form = forms.get(i);
      boolean canWait =
          i >= lastCompound
              || Forms.isStable(form)
              || (isCall && i == 0 && form instanceof Form.GlobalRef);
      nodes[i] = canWait ? operand(form, out) : viaLocal(form, out);
    }
    return nodes;
  }

  /** Translates a form that is to be part of another expression. */
  Expr operand(Form form, List<Statement> out) {
    Form rest = statements.translatePrefix(form, out);
    return Facts.hasEffect(rest) ? viaLocal(rest, out) : translate(rest, out);
  }

  private Expr viaLocal(Form form, List<Statement> out) {
    Location.Local temporary = frame.allocate(facts.mayBeRaw(form));
    statements.translate(form, new Destination.Store(temporary), out);
    return frame.read(temporary);
  }

  private Expr read(Form.LocalRef ref) {
    Variable variable = ref.variable();
    Expr read = frame.read(frame.find(variable));
    if (facts.needsCell(variable)) {
      read = frame.placed(new CellNodes.Read(read, facts.cellFloats(variable)), null);
    }
    return facts.isLateInitialized(variable)
        ? frame.placed(new CheckInitialized(read, variable.name), ref.site())
        : read;
  }

  private Expr primitive(Form.Primitive primitive, List<Statement> out) {
    Expr[] operands = translateAll(primitive.operands(), out);
    if (primitive.name().equals(BuiltinCode.SPREAD)) {
      return frame.placed(new Spread(operands[0]), null);
    }
    Variant variant =
        operands.length > 0 && operands[operands.length - 1] instanceof Spread
            ? BuiltinCode.spreading(BuiltinIndex.variants(primitive.name()))
            : Compiler.variant(primitive.name(), operands.length);
    return frame.placed(
        PrimitiveNode.create(primitive.name(), Objects.requireNonNull(variant), operands),
        primitive.site());
  }
}
