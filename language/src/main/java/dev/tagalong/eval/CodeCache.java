package dev.tagalong.eval;

import dev.tagalong.compiler.Compiler;
import dev.tagalong.runtime.Closure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compiled templates, for all the contexts of an engine. What a source means depends on a context's
 * macros and imports, so each context expands it, and code is reused only if the result is the
 * same.
 */
public final class CodeCache {
  private static final int VERSIONS_OF_A_SOURCE = 4;
  private static final int LIBRARIES = 256;

  private final Map<List<Object>, Closure> makers = new LinkedHashMap<>(4, 0.75f, true);
  private final Map<List<Object>, Recipe> recipes = new LinkedHashMap<>(4, 0.75f, true);
  private final int capacity;
  private boolean expectsReuse;

  private CodeCache(int capacity, boolean expectsReuse) {
    this.capacity = capacity;
    this.expectsReuse = expectsReuse;
  }

  /**
   * For one source, to be kept with its parse, which Truffle holds for as long as the host holds
   * the source. Unless the engine is shared, a source's first run is most likely its only one.
   */
  public static CodeCache forSource(boolean engineIsShared) {
    return new CodeCache(VERSIONS_OF_A_SOURCE, engineIsShared);
  }

  /** For the libraries of a shared engine, whichever sources import them. */
  static CodeCache forLibraries() {
    return new CodeCache(LIBRARIES, true);
  }

  /** Notes a run, and says whether its code is worth keeping, at the price of reading literals. */
  synchronized boolean admitsRun() {
    boolean admits = expectsReuse;
    expectsReuse = true;
    return admits;
  }

  /** The template's maker, compiled. */
  synchronized Closure maker(Template template, Compiler compiler) {
    Closure maker =
        makers.computeIfAbsent(
            Fingerprint.of(template.maker), unused -> compiler.compileProcedure(template.maker));
    trim(makers);
    return maker;
  }

  synchronized @Nullable Recipe recipe(List<Object> key) {
    return recipes.get(key);
  }

  synchronized void keep(List<Object> key, Recipe recipe) {
    recipes.put(key, recipe);
    trim(recipes);
  }

  private void trim(Map<List<Object>, ?> leastUsedFirst) {
    if (leastUsedFirst.size() > capacity) {
      leastUsedFirst.remove(leastUsedFirst.keySet().iterator().next());
    }
  }
}
