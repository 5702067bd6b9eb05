package dev.tagalong.expander;

import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.runtime.SchemeError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of matching one use of a macro against one rule, and of building the result. */
final class MacroUse {
  /**
   * What the pattern variables matched. Under an ellipsis that is a sequence: an array of such
   * values or, to spare a copy, the very list that the use ended with.
   */
  final Object[] slots;

  final Origin origin;
  final Budget budget;
  private final SyntaxPair form;
  private final Scope useScope;
  private final Scope definitionScope;
  private final List<Identifier> inserted;
  private final @Nullable Alias[] aliases;

  MacroUse(
      SyntaxPair form,
      Scope useScope,
      Scope definitionScope,
      Macro.Rule rule,
      Origin origin,
      Budget budget) {
    this.slots = new Object[rule.slotCount()];
    this.origin = origin;
    this.budget = budget;
    this.form = form;
    this.useScope = useScope;
    this.definitionScope = definitionScope;
    this.inserted = rule.inserted();
    this.aliases = new Alias[inserted.size()];
  }

  /** Whether the macro is of another top level, which other contexts may share. */
  boolean isImported() {
    return definitionScope.top != useScope.top;
  }

  boolean matchesLiteral(Identifier input, Identifier literal) {
    return Meaning.same(useScope.resolve(input), definitionScope.resolve(literal));
  }

  /** This use's own name for the identifier that the template inserts at this index. */
  Alias alias(int index) {
    Alias alias = aliases[index];
    if (alias == null) {
      budget.spend(1);
      alias = new Alias(inserted.get(index), definitionScope, Budget.outermost(form));
      aliases[index] = alias;
    }
    return alias;
  }

  /** Code from a template that the user cannot see is placed at the use. */
  @Nullable SourceSection place(@Nullable SourceSection inTemplate) {
    return inTemplate == null || inTemplate.getSource().isInternal() ? form.section : inTemplate;
  }

  Object[] sequence(int slot) {
    return slots[slot] instanceof Syntax list ? list.elements().toArray() : (Object[]) slots[slot];
  }

  SchemeError error(String message) {
    return form.error(form.headName() + ": " + message);
  }
}
