package dev.tagalong.eval;

import dev.tagalong.compiler.Compiler;
import dev.tagalong.expander.LiteralCopies;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Unit;
import dev.tagalong.runtime.Closure;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The code of libraries, for all the contexts of a shared engine. Thread-safe. */
public final class LibraryCode {
  /**
   * A shared library, ready to run.
   *
   * @param maker that of its {@link Template}, whose last literal is the unit to finish
   * @param literals the template's other literals
   * @param written the mutable constants in its text, any of which may be inlined into an importer
   */
  record Compiled(Closure maker, List<Object> literals, List<Object> written) {}

  /** For the libraries that each context expands for itself. */
  final CodeCache unshared = CodeCache.forLibraries();

  private final IdentityHashMap<List<Form>, Compiled> shared = new IdentityHashMap<>();

  /** They know only shared libraries, which a new one would have to optimise again to inline. */
  private final Deque<UnitOptimizer> idle = new ConcurrentLinkedDeque<>();

  /** {@code imports} has the shared libraries that this one needs. */
  synchronized Compiled compiled(Unit library, List<Unit> imports, Compiler compiler) {
    Compiled compiled = shared.get(library.forms());
    if (compiled == null) {
      Form body = SharedProcedures.rewrite(optimize(library, imports, compiler), compiler);
      Template template =
          new Template(
              Steps.withEnding(body, library),
              null,
              constant -> constant instanceof Unit || LiteralCopies.isMutable(constant));
      // The unit belongs to one context.
      template.literals.removeLast();
      List<Object> written = SharedProcedures.mutableLiterals(Forms.sequence(library.forms()));
      compiled =
          new Compiled(compiler.compileProcedure(template.maker), template.literals, written);
      shared.put(library.forms(), compiled);
    }
    return compiled;
  }

  /** The unit must be shared, or else not sealed, so that an optimizer remembers nothing of it. */
  Form optimize(Unit unit, List<Unit> imports, Compiler compiler) {
    UnitOptimizer optimizer = idle.poll();
    if (optimizer == null) {
      optimizer = new UnitOptimizer(compiler);
    }
    Form form = optimizer.optimize(unit, imports);
    idle.push(optimizer);
    return form;
  }
}
