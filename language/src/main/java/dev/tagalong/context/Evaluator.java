package dev.tagalong.context;

import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Global;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code eval} and its kin need from the compiler, which lies above the builtins. */
public interface Evaluator {
  /** Procedures of no arguments that, called in order, evaluate the datum in the environment. */
  List<Closure> compile(Object datum, Object environment);

  /** Calls the thunk of a {@link Task}. Any error that it does not handle is a Scheme error. */
  Object runTask(Closure thunk, @Nullable ParameterBindings bindings);

  /** As {@link #compile}, for the forms in a file. */
  List<Closure> compileFile(String path, Object environment);

  /** A new environment with the bindings of these import sets, given as data. */
  Object environment(List<Object> importSets);

  Object interactionEnvironment();

  /** The feature identifiers that {@code cond-expand} knows. */
  List<String> features();

  /** Advice on a variable that has no value: a near name, or the library to import. */
  @Nullable String hintForUnbound(Global global);
}
