package dev.tagalong.expander;

import com.oracle.truffle.api.source.Source;
import dev.tagalong.ir.Form;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The expanded libraries that the contexts of an engine share. A context gets one only if it can
 * itself read the same text, and would expand it alike. Thread-safe.
 */
final class SharedLibraries {
  /** Each version has variables of its own for ever, so a file that keeps changing is given up. */
  private static final int VERSIONS_OF_A_LIBRARY = 8;

  private record Version(Source source, Premises premises, Library library) {}

  final LazyLibraries lazy = new LazyLibraries();

  private final Map<LibraryName, List<Version>> versions = new ConcurrentHashMap<>();
  private final Set<List<Form>> bodies =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

  boolean holds(List<Form> body) {
    return bodies.contains(body);
  }

  /**
   * The library, or null if it has too many versions or cannot be shared.
   *
   * @param expansion expands it with its variables in a scope, and notes its premises
   */
  @Nullable Library obtain(
      LibraryName name,
      Source source,
      Workspace workspace,
      BiFunction<String, Premises, Library> expansion) {
    Library library = find(name, source, workspace);
    if (library != null) {
      return library;
    }
    synchronized (this) {
      library = find(name, source, workspace);
      List<Version> earlier = versions.getOrDefault(name, List.of());
      if (library != null || earlier.size() == VERSIONS_OF_A_LIBRARY) {
        return library;
      }
      Premises premises = new Premises();
      library = expansion.apply(name + " shared " + earlier.size(), premises);
      if (premises.isPrivate()) {
        // The next version gets these same variables, and its procedures are inlined for them.
        return null;
      }
      bodies.add(library.forms);
      lazy.note(library, BundledFiles.holds(source));
      Version version = new Version(source, premises, library);
      versions.put(name, Stream.concat(Stream.of(version), earlier.stream()).toList());
      return library;
    }
  }

  private @Nullable Library find(LibraryName name, Source source, Workspace workspace) {
    for (Version version : versions.getOrDefault(name, List.of())) {
      if (version.source.equals(source) && version.premises.holdIn(workspace)) {
        return version.library;
      }
    }
    return null;
  }
}
