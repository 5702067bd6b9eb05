package dev.tagalong.compiler;

import com.oracle.truffle.api.CallTarget;
import dev.tagalong.builtins.BuiltinIndex;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Variable;
import dev.tagalong.nodes.Variant;
import dev.tagalong.runtime.Code;
import dev.tagalong.runtime.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A builtin used as a value. For each argument count it is a procedure around the builtin's node.
 */
final class BuiltinCode extends Code {
  /** Marks the operand that stands for a list of further operands. */
  static final String SPREAD = "%spread";

  /** Beyond this many arguments, one entry takes them all as a list. */
  private static final int MOST_SEPARATE = 8;

  private final Compiler compiler;
  private final String builtin;
  private final Variant[] variants;
  private final Map<Integer, CallTarget> targets = new HashMap<>();

  BuiltinCode(Compiler compiler, String builtin) {
    super(builtin, compiler.setting.bridge());
    this.compiler = compiler;
    this.builtin = builtin;
    this.variants = BuiltinIndex.variants(builtin);
  }

  @Override
  protected @Nullable CallTarget findTarget(int argumentCount) {
    if (!compiler.isBuiltin(builtin, argumentCount)) {
      return null;
    }
    Variant spreading = argumentCount > MOST_SEPARATE ? spreading(variants) : null;
    int key = spreading == null ? argumentCount : -1;
    if (!targets.containsKey(key)) {
      Form.Lambda lambda =
          wrapper(spreading == null ? argumentCount : spreading.fixed() + 1, spreading != null);
      targets.put(key, compiler.compileProcedure(lambda).code.target(argumentCount));
    }
    return targets.get(key);
  }

  static @Nullable Variant spreading(Variant[] variants) {
    for (Variant variant : variants) {
      if (variant.spreads()) {
        return variant;
      }
    }
    return null;
  }

  private Form.Lambda wrapper(int parameterCount, boolean hasRest) {
    List<Variable> parameters = new ArrayList<>();
    List<Form> operands = new ArrayList<>();
    for (int i = 0; i < parameterCount; i++) {
      parameters.add(new Variable("argument"));
      operands.add(new Form.LocalRef(parameters.getLast(), Site.UNKNOWN));
    }
    // A rest parameter is a new list already.
    Form body =
        hasRest && builtin.equals("list") ? operands.getFirst() : application(operands, hasRest);
    return new Form.Lambda(
        builtin, List.of(new Form.Clause(parameters, hasRest, body)), Site.UNKNOWN);
  }

  private Form application(List<Form> operands, boolean hasRest) {
    if (hasRest) {
      operands.add(new Form.Primitive(SPREAD, List.of(operands.removeLast()), Site.UNKNOWN));
    }
    return new Form.Primitive(builtin, operands, Site.UNKNOWN);
  }

  @Override
  public boolean isClosed() {
    return true;
  }

  @Override
  protected String describeArity() {
    Arity arity = new Arity();
    for (Variant variant : variants) {
      arity.add(variant.required(), variant.fixed(), variant.hasRest());
    }
    return arity.toString();
  }
}
