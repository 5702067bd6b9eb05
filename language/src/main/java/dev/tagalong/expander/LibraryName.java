package dev.tagalong.expander;

import dev.tagalong.io.Printer;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The name of a library, such as {@code (srfi 1)}. */
final class LibraryName {
  private final List<String> parts;

  /** Kept, since every new context of a shared engine asks for it again. */
  private final @Nullable String path;

  private LibraryName(List<String> parts) {
    this.parts = parts;
    this.path = pathOf(parts);
  }

  static LibraryName parse(Syntax syntax) {
    if (!(syntax instanceof SyntaxPair && syntax.isList())) {
      throw syntax.error("expected the name of a library, such as (scheme base)");
    }
    List<String> parts = new ArrayList<>();
    for (Syntax part : syntax.elements()) {
      if (!(part instanceof Identifier || (part.datum() instanceof Long number && number >= 0))) {
        throw part.error(
            "the name of a library holds only identifiers and exact non-negative integers");
      }
      parts.add(part.datum().toString());
    }
    return new LibraryName(parts);
  }

  /** Where the library is below a directory of libraries; null if no file can have this name. */
  @Nullable String path() {
    return path;
  }

  private static @Nullable String pathOf(List<String> parts) {
    for (String part : parts) {
      if (part.isEmpty() || part.equals("..") || part.contains("/") || part.contains("\\")) {
        return null;
      }
    }
    return String.join("/", parts).concat(".sld");
  }

  /** Whether this is {@code (tagalong system)}, all the builtins and the prelude. */
  boolean isSystem() {
    return parts.equals(List.of("tagalong", "system"));
  }

  /** As text that reads back as this name, whatever its parts hold. */
  String written(Values values) {
    return parts.stream()
        .map(
            part ->
                part.matches("0|[1-9]\\d{0,17}") ? part : Printer.write(values, Symbol.of(part)))
        .collect(Collectors.joining(" ", "(", ")"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LibraryName name && parts.equals(name.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  @Override
  public String toString() {
    return "(".concat(String.join(" ", parts)).concat(")");
  }
}
