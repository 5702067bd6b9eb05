package dev.tagalong.eval;

import dev.tagalong.compiler.Compiler;
import dev.tagalong.expander.SystemEnvironment;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Unit;
import dev.tagalong.optimizer.Optimizer;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** An optimizer that first catches up on the shared libraries that others have optimised. */
final class UnitOptimizer {
  private final Optimizer optimizer;
  private final SystemEnvironment system;
  private final Set<List<Form>> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  UnitOptimizer(Compiler compiler) {
    this.optimizer = compiler.newOptimizer();
    this.system = compiler.systemEnvironment();
  }

  Form optimize(Unit unit, List<Unit> sharedImports) {
    for (Unit library : sharedImports) {
      if (!seen.contains(library.forms())) {
        optimize(library);
      }
    }
    return optimize(unit);
  }

  private Form optimize(Unit unit) {
    if (system.isShared(unit)) {
      seen.add(unit.forms());
    }
    return optimizer.optimize(unit);
  }
}
