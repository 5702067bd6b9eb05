package dev.tagalong.expander;

import com.oracle.truffle.api.source.Source;
import dev.tagalong.compiler.Compiler;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Unit;
import dev.tagalong.nodes.Setting;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;
import java.util.ArrayList;
import java.util.List;

/** Expands code without running it, in contexts that have no files. */
public final class TestSystem {
  public static final Compiler COMPILER =
      new Compiler(
          new Setting(
              null,
              new Values(new WordLayout(FloatEncodings.SELF1)),
              false,
              false,
              false,
              null,
              null,
              null,
              null,
              null));

  static final SystemEnvironment SYSTEM = COMPILER.systemEnvironment();

  private TestSystem() {}

  public static Expander newExpander() {
    return new Expander(SYSTEM, null, List.of(), false);
  }

  public static List<Unit> expand(Expander expander, String code, boolean wholeProgram) {
    Source source = Source.newBuilder("scheme", code, "test.scm").cached(false).build();
    return expander.expand(source, expander.interaction(), wholeProgram);
  }

  public static Unit program(String code) {
    return expand(newExpander(), code, true).getLast();
  }

  /** The forms of one kind anywhere in a form or a list of forms, outermost first. */
  static <T> List<T> collect(Object tree, Class<T> kind) {
    List<T> found = new ArrayList<>();
    if (kind.isInstance(tree)) {
      found.add(kind.cast(tree));
    }
    if (tree instanceof List<?> list) {
      list.forEach(element -> found.addAll(collect(element, kind)));
    } else if (tree instanceof Record && tree.getClass().getEnclosingClass() == Form.class) {
      for (var component : tree.getClass().getRecordComponents()) {
        try {
          found.addAll(collect(component.getAccessor().invoke(tree), kind));
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(e.getMessage(), e);
        }
      }
    }
    return found;
  }
}
