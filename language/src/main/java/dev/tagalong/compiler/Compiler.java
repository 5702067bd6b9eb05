package dev.tagalong.compiler;

import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.builtins.BuiltinIndex;
import dev.tagalong.expander.SystemEnvironment;
import dev.tagalong.ir.Form;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.Variant;
import dev.tagalong.optimizer.Optimizer;
import dev.tagalong.optimizer.SystemProcedures;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Globals;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Values;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns optimised forms into procedures, and owns the system procedures that an engine's contexts
 * share.
 */
public final class Compiler implements SystemProcedures {
  public final Setting setting;
  private final SystemEnvironment system;
  private final Map<String, Closure> systemClosures = new ConcurrentHashMap<>();
  private final Map<String, Form.Lambda> prepared = new ConcurrentHashMap<>();

  public Compiler(Setting setting) {
    this(setting, newSystem(setting.values()));
  }

  /** {@code system} must be for the same encoding, and belong to no other compiler. */
  public Compiler(Setting setting, SystemEnvironment system) {
    this.setting = setting;
    this.system = system;
  }

  /** The builtins and the prelude, with nothing read yet. */
  public static SystemEnvironment newSystem(Values values) {
    Set<String> names = new HashSet<>(Arrays.asList(BuiltinIndex.names()));
    names.addAll(Invocations.CONTROL_PRIMITIVES);
    return new SystemEnvironment(values, new Globals(), names);
  }

  public SystemEnvironment systemEnvironment() {
    return system;
  }

  public Optimizer newOptimizer() {
    return new Optimizer(this, setting.debugging(), setting.bytecode() != null);
  }

  /** A procedure of no arguments that evaluates an optimised top-level form. */
  public Closure compile(Form form, @Nullable SourceSection section) {
    Form.Clause clause = new Form.Clause(List.of(), false, form);
    return compileProcedure(
        new Form.Lambda("top level", List.of(clause), new Site(section, null, null)));
  }

  /** The procedure of an optimised lambda that has no free variables. */
  public Closure compileProcedure(Form.Lambda closed) {
    return Closure.allocate(
        new LambdaCode(this, new Facts(closed, setting.values().layout), closed), 0);
  }

  /** A builtin or a prelude procedure as a value. */
  public Closure systemProcedure(String name) {
    Closure closure = systemClosures.get(name);
    if (closure == null) {
      Form.Lambda definition = definition(name);
      systemClosures.putIfAbsent(
          name,
          definition == null
              ? Closure.allocate(new BuiltinCode(this, name), 0)
              : compileProcedure(
                  (Form.Lambda) new Optimizer(this, false, false).optimize(definition)));
      closure = Objects.requireNonNull(systemClosures.get(name));
    }
    return closure;
  }

  @Override
  public Form.@Nullable Lambda definition(String name) {
    if (!prepared.containsKey(name) && system.procedure(name) instanceof Form.Lambda expanded) {
      prepared.putIfAbsent(name, (Form.Lambda) Optimizer.prepare(expanded));
    }
    return prepared.get(name);
  }

  @Override
  public boolean isBuiltin(String name, int argumentCount) {
    return variant(name, argumentCount) != null;
  }

  @Override
  public boolean isPure(String name, int argumentCount) {
    return variant(name, argumentCount) instanceof Variant variant && variant.isPure();
  }

  @Override
  public boolean folds(String name) {
    return variant(name, 2) instanceof Variant variant && variant.folds();
  }

  static @Nullable Variant variant(String name, int argumentCount) {
    for (Variant variant : BuiltinIndex.variants(name)) {
      if (variant.accepts(argumentCount)) {
        return variant;
      }
    }
    return null;
  }
}
