package dev.tagalong.eval;

import dev.tagalong.context.SchemeContext;
import dev.tagalong.expander.Expander;
import dev.tagalong.ir.Unit;
import java.util.List;
import org.graalvm.options.OptionKey;

/** Says what is certainly wrong with a whole program before it runs, if the host asks for that. */
public final class Warnings {
  /** The option {@code scheme.warn-unbound}. */
  public static final OptionKey<Boolean> WANTED = new OptionKey<>(false);

  private Warnings() {}

  static void print(List<Unit> program, Expander expander, SchemeContext context) {
    if (context.env.getOptions().get(WANTED)) {
      expander.warnings(program).forEach(context.ports::warn);
    }
  }
}
