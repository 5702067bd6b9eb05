package dev.tagalong.compiler;

import com.oracle.truffle.api.CallTarget;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Variable;
import dev.tagalong.runtime.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The code of a lambda expression. Each clause becomes nodes when it is first called. */
final class LambdaCode extends Code {
  final Compiler compiler;
  final Facts facts;
  final Form.Lambda lambda;

  /** The lambda's free variables. Complete before the first call. */
  final Map<Variable, Location> free = new HashMap<>();

  /** Those of them that each closure holds, in order. */
  final List<Variable> captured = new ArrayList<>();

  /** Whether one of them is the closure itself, which takes no slot. */
  boolean readsSelf;

  /** The code of each variable, free or its own, that is bound to a lambda for good. */
  final Map<Variable, LambdaCode> procedures = new HashMap<>();

  private final @Nullable CallTarget[] clauseTargets;

  LambdaCode(Compiler compiler, Facts facts, Form.Lambda lambda) {
    super(lambda.name(), compiler.setting.bridge());
    this.compiler = compiler;
    this.facts = facts;
    this.lambda = lambda;
    this.clauseTargets = new CallTarget[lambda.clauses().size()];
  }

  @Override
  protected @Nullable CallTarget findTarget(int argumentCount) {
    for (int i = 0; i < clauseTargets.length; i++) {
      Form.Clause clause = lambda.clauses().get(i);
      if (clause.accepts(argumentCount)) {
        if (clauseTargets[i] == null) {
          clauseTargets[i] = new StatementTranslator(this).translate(clause).getCallTarget();
        }
        return clauseTargets[i];
      }
    }
    return null;
  }

  @Override
  public boolean isClosed() {
    return captured.isEmpty() && !readsSelf;
  }

  @Override
  protected String describeArity() {
    Arity arity = new Arity();
    for (Form.Clause clause : lambda.clauses()) {
      arity.add(clause.required(), clause.required(), clause.hasRest());
    }
    return arity.toString();
  }
}
