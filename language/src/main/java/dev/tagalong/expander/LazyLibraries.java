package dev.tagalong.expander;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.runtime.Global;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The shared libraries that a context runs only when its code first mentions one of their
 * variables: the bundled ones that have nothing but definitions. So a bundled library for which it
 * matters when it runs must have an expression at its top level. Thread-safe.
 */
final class LazyLibraries {
  private final Map<Global, Library> owners = new ConcurrentHashMap<>();

  private final Set<Library> lazy = ConcurrentHashMap.newKeySet();

  /** Spares each context the search of a shared library's code. */
  private final Map<Library, Set<Library>> needs = new ConcurrentHashMap<>();

  /** Takes note of a shared library, after its imports. */
  void note(Library library, boolean isBundled) {
    needs.put(library, mentionedIn(library.forms));
    if (isBundled
        && library.forms.stream().allMatch(Form.GlobalDefine.class::isInstance)
        && library.imports.stream().allMatch(other -> other.isStateless() || holds(other))) {
      lazy.add(library);
      library.forms.forEach(form -> owners.put(((Form.GlobalDefine) form).global(), library));
    }
  }

  boolean holds(Library library) {
    return lazy.contains(library);
  }

  @Nullable Library ownerOf(Global global) {
    return owners.get(global);
  }

  /** The lazy libraries that must run before this one. */
  Set<Library> neededBy(Library library) {
    return needs.get(library) instanceof Set<Library> known ? known : mentionedIn(library.forms);
  }

  Set<Library> mentionedIn(List<Form> forms) {
    if (owners.isEmpty()) {
      return Set.of();
    }
    Set<Library> mentioned = new LinkedHashSet<>();
    // Not by recursion, as the forms may be nested too deeply for it.
    Deque<Form> unseen = new ArrayDeque<>(forms);
    while (unseen.poll() instanceof Form form) {
      if (form instanceof Form.GlobalRef ref && ownerOf(ref.global()) instanceof Library owner) {
        mentioned.add(owner);
      } else if (form instanceof Form.GlobalSet set
          && ownerOf(set.global()) instanceof Library owner) {
        mentioned.add(owner);
      }
      unseen.addAll(Forms.children(form));
    }
    return mentioned;
  }
}
