package dev.tagalong.launcher;

import dev.tagalong.expander.LibraryCatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds names among those of a REPL and of the libraries it knows, and says where each is. */
final class NameSearch {
  private final LibraryCatalog catalog = new LibraryCatalog();
  private final ReplContext repl;

  NameSearch(ReplContext repl) {
    this.repl = repl;
  }

  List<String> libraries() {
    return Stream.concat(catalog.libraries().stream(), repl.ownLibraries().stream()).toList();
  }

  /** A line for each name that contains the text, in any letter case. */
  List<String> containing(String text) {
    String wanted = text.toLowerCase(Locale.ROOT);
    return describe(name -> name.toLowerCase(Locale.ROOT).contains(wanted));
  }

  /** The line for this name, if it is known. */
  List<String> named(String name) {
    return describe(name::equals);
  }

  private List<String> describe(Predicate<String> wanted) {
    Set<String> visible = repl.visibleNames();
    Set<String> defined = repl.definedNames();
    Map<String, List<String>> exporters = exporters();
    visible.forEach(name -> exporters.putIfAbsent(name, List.of()));
    List<String> names = exporters.keySet().stream().filter(wanted).toList();
    int width = names.stream().mapToInt(String::length).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (String name : names) {
      List<String> libraries = exporters.get(name);
      String where =
          defined.contains(name) || libraries.isEmpty()
              ? "defined here"
              : String.join(" ", libraries) + (visible.contains(name) ? "" : ", not imported");
      lines.add(name + " ".repeat(width + 2 - name.length()) + where);
    }
    return lines;
  }

  /** The libraries that export each name, with the user's own last. */
  private Map<String, List<String>> exporters() {
    Map<String, List<String>> exporters = new TreeMap<>();
    catalog.exporters().forEach((name, bundled) -> exporters.put(name, new ArrayList<>(bundled)));
    for (String library : repl.ownLibraries()) {
      for (String name : repl.exportsOf(library)) {
        exporters.computeIfAbsent(name, _ -> new ArrayList<>()).add(library);
      }
    }
    return exporters;
  }
}
