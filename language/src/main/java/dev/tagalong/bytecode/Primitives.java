package dev.tagalong.bytecode;

import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.TestNode;
import dev.tagalong.nodes.number.Comparison;

/**
 * Chooses the code for a builtin: its common case in line, a call of its method, or else a copy of
 * its node. So a new builtin needs nothing in this package.
 */
final class Primitives {
  private Primitives() {}

  /** Whether the result is always a boolean. */
  static boolean isTest(PrimitiveNode node) {
    String method = node.recipe().variant().method();
    return method == null
        ? node instanceof TestNode || node instanceof Comparison
        : method.endsWith(")Z");
  }

  static void emit(Use use) {
    String method = use.node.recipe().variant().method();
    boolean written =
        method != null
            ? MethodCalls.emit(use, method)
            : TypeTests.emit(use) || Containers.emit(use) || Vectors.emit(use) || Fixnums.emit(use);
    if (!written) {
      use.applyNode();
    }
    use.finish();
  }
}
