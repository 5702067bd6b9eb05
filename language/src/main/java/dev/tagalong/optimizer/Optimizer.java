package dev.tagalong.optimizer;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Unit;
import dev.tagalong.runtime.Global;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs the passes over the units of one context, and remembers the definitions that later units may
 * inline. The package's description lists the passes.
 */
public final class Optimizer {
  private final SystemProcedures system;
  private final boolean debugging;
  private final boolean unrolls;

  /** Globals that are only ever a lambda or a system procedure. */
  private final Map<Global, Form> definitions = new HashMap<>();

  /** Whether any unit so far can make a continuation that outlives its {@code call/cc}. */
  private boolean continuationsExist;

  /**
   * @param debugging whether a user's procedures and variables stay as written
   * @param unrolls whether to copy a {@link TreeRecursion} into itself. Graal does so by itself,
   *     and would multiply the copies.
   */
  public Optimizer(SystemProcedures system, boolean debugging, boolean unrolls) {
    this.unrolls = unrolls;
    this.system = system;
    this.debugging = debugging;
  }

  /** Puts expanded code in the form that the inliner copies from. */
  public static Form prepare(Form form) {
    return LetrecOrder.rewrite(form);
  }

  /** Optimises a prepared form that stands alone. */
  public Form optimize(Form form) {
    Form simple = new Simplifier(system, definitions, debugging, unrolls).simplify(form);
    simple = Receivers.rewrite(simple);
    return Contifier.rewrite(
        Operands.rewrite(debugging ? simple : ConsLoops.rewrite(simple), system), debugging);
  }

  /** The whole unit as one form. */
  public Form optimize(Unit unit) {
    Set<Global> written = new HashSet<>();
    Set<Global> once = definedOnce(unit.forms(), written);
    Set<Global> fixed = unit.sealed() ? once : Set.of();
    List<Form> forms = new ArrayList<>();
    for (Form form : makeExplicit(unit, fixed, written)) {
      Form prepared = prepare(form);
      if (prepared instanceof Form.GlobalDefine define) {

        Form value = SelfCalls.rewrite(define, fixed.contains(define.global()));
        prepared = new Form.GlobalDefine(define.global(), value, define.site());
        remember(define.global(), fixed.contains(define.global()) ? value : null);
      }
      forms.add(prepared);
    }
    return Forms.sequence(Forms.map(forms, this::optimize));
  }

  /** Runs the passes that need the whole unit, and the order of its definitions as written. */
  private List<Form> makeExplicit(Unit unit, Set<Global> fixed, Set<Global> written) {
    List<Form> forms = EscapeAnalysis.rewrite(unit.forms(), fixed, system);
    forms = Forms.map(EarlyUses.ofGlobals(forms, fixed), EarlyUses::ofLocals);
    continuationsExist = continuationsExist || Captures.arePossibleIn(forms);
    Captures captures =
        unit.last() && !continuationsExist ? null : new Captures(forms, fixed, definitions, system);
    Set<Global> constant = captures == null ? fixed : neverRedefined(forms, fixed, captures);
    for (Global global : written) {
      global.noteUnit(constant.contains(global));
    }
    return captures == null ? forms : Reentry.rewrite(forms, captures);
  }

  /**
   * A continuation from before a definition can run it again, which changes all but a lambda's
   * value.
   */
  private static Set<Global> neverRedefined(
      List<Form> forms, Set<Global> definedOnce, Captures captures) {
    Set<Global> constant = new HashSet<>();
    boolean mayRunAgain = false;
    for (Form form : forms) {
      mayRunAgain = mayRunAgain || captures.within(form);
      if (form instanceof Form.GlobalDefine define
          && definedOnce.contains(define.global())
          && (!mayRunAgain || define.value() instanceof Form.Lambda)) {
        constant.add(define.global());
      }
    }
    return constant;
  }

  private void remember(Global global, @Nullable Form value) {
    Form known = value instanceof Form.GlobalRef alias ? definitions.get(alias.global()) : value;
    if (!debugging && (known instanceof Form.Lambda || known instanceof Form.SystemRef)) {
      definitions.put(global, known);
    } else {
      definitions.remove(global);
    }
  }

  /** Also adds to {@code written} every global that the forms define or assign. */
  private static Set<Global> definedOnce(List<Form> forms, Set<Global> written) {
    Set<Global> defined = new HashSet<>();
    Set<Global> changed = new HashSet<>();
    for (Form top : forms) {
      Forms.visit(
          top,
          form -> {
            if (form instanceof Form.GlobalSet set) {
              changed.add(set.global());
            } else if (form instanceof Form.GlobalDefine define && !defined.add(define.global())) {
              changed.add(define.global());
            }
          });
    }
    written.addAll(defined);
    written.addAll(changed);
    defined.removeAll(changed);
    return defined;
  }
}
