package dev.tagalong.builtins;

import dev.tagalong.context.SchemeContext;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Global;
import java.util.ArrayList;
import java.util.List;

/** Definitions of procedures that hold nothing of any context. It is filled before it is shared. */
public final class ProcedureTable {
  private record Definition(int index, Closure procedure) {}

  private final List<Definition> definitions = new ArrayList<>();

  public void add(Global global, Closure procedure) {
    definitions.add(new Definition(global.index, procedure));
  }

  @Builtin("%define-procedures")
  static void defineAll(SchemeContext context, Object table) {
    List<Definition> definitions = ((ProcedureTable) table).definitions;
    // All heap objects have the same word.
    long word = context.values.word(definitions.getFirst().procedure);
    for (Definition definition : definitions) {
      context.cellAt(definition.index).set(word, definition.procedure);
    }
  }
}
