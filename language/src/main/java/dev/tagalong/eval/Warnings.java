package dev.tagalong.eval;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleLanguage;
import dev.tagalong.expander.Expander;
import dev.tagalong.ir.Unit;
import java.io.PrintStream;
import java.util.List;
import org.graalvm.options.OptionKey;

/** Says what is certainly wrong with a whole program before it runs, if the host asks for that. */
public final class Warnings {
  /** The option {@code scheme.warn-unbound}. */
  public static final OptionKey<Boolean> WANTED = new OptionKey<>(false);

  private Warnings() {}

  static void print(List<Unit> program, Expander expander, TruffleLanguage.Env env) {
    if (env.getOptions().get(WANTED)) {
      for (String warning : expander.warnings(program)) {
        new PrintStream(env.err(), true, UTF_8).println(warning);
      }
    }
  }
}
