package dev.tagalong.expander;

import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Advises on a variable that turned out, when the code ran, to have no value. */
final class UnboundHints {
  private static final String STREAMS = "(srfi 41)";
  private static final String TEXTBOOK = "(tagalong sicp)";

  /** Where each name that nothing defines was last mentioned. */
  private final Map<Global, Scope> mentions = new HashMap<>();

  void note(Meaning.Unbound unbound, Scope scope) {
    TopLevel top = unbound.top();
    mentions.put(top.variable(unbound.symbol()).global(), scope.top == top ? scope : top.scope);
  }

  boolean isEmpty() {
    return mentions.isEmpty();
  }

  /** The top level whose code mentions the variable but does not define it; else null. */
  @Nullable TopLevel missingFrom(Global global) {
    Scope scope = mentions.get(global);
    return scope == null || scope.top.defines(global.name) ? null : scope.top;
  }

  @Nullable String hint(Global global, TopLevel interaction, BundledFiles bundled) {
    Symbol symbol = Symbol.of(global.name);
    Scope scope = mentions.getOrDefault(global, interaction.scope);
    Meaning meaning = scope.top.latest(symbol);
    if (scope.top.variable(symbol).global() != global || scope.top.owns(meaning)) {
      return "it is used before its definition has run";
    } else if (meaning instanceof Macro) {
      return "a macro must be defined before the code that uses it";
    }
    List<String> exporters = bundled.exporters().get(global.name);
    if (exporters != null) {
      // These two give the same names to different kinds of stream.
      return exporters.getFirst().equals(STREAMS) && exporters.contains(TEXTBOOK)
          ? "add (import " + STREAMS + "), or with cons-stream (import " + TEXTBOOK + ")"
          : "add (import " + exporters.getFirst() + ")";
    }
    List<String> visible = scope.visibleNames();
    String counterpart = OtherDialects.counterpartOf(global.name);
    if (counterpart == null) {
      return Spelling.suggest(global.name, visible);
    }
    String question = "did you mean " + counterpart + "?";
    return visible.contains(counterpart)
        ? question
        : question + " It needs (import " + bundled.exporterOf(counterpart) + ")";
  }
}
