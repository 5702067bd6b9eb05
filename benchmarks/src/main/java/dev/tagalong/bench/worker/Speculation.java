package dev.tagalong.bench.worker;

import dev.tagalong.bench.results.Configuration;
import java.util.Set;
import org.graalvm.polyglot.Context;

/**
 * Chooses the rows for which Graal speculates on the classes of arguments and results. The launcher
 * turns that off. Under every encoding a number crosses a call in a register, so the class that
 * Truffle sees is that of its reference: null, a marker or a box.
 */
final class Speculation {
  /** The labels, such as "jvm" or "wide/all", of the rows that are faster with it. */
  private static final Set<String> ROWS = Set.of();

  private Speculation() {}

  /** Gives a row's context its choice. Only an engine with a compiler knows these options. */
  static void choose(Configuration row, Context.Builder builder) {
    if (ROWS.contains(row.label())) {
      builder
          .option("engine.ArgumentTypeSpeculation", "true")
          .option("engine.ReturnTypeSpeculation", "true");
    }
  }
}
