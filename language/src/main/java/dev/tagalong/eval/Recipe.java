package dev.tagalong.eval;

import dev.tagalong.expander.LiteralCopies;
import dev.tagalong.io.Printer;
import dev.tagalong.io.TextOutputPort;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Values;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an expanded source became once it was optimised and compiled, so that the next context to
 * expand it alike can skip both. It holds nothing of any context.
 *
 * @param maker that of the optimised {@link Template}
 * @param literals for each of that template's, the {@link Place} of one that was written in the
 *     source, or else one that came with inlined code
 */
record Recipe(Closure maker, List<Object> literals) {
  private record Place(int index) {}

  /** Equal for two sources that optimise alike, if neither can inline a context's own code. */
  static List<Object> key(Template written, Values values) {
    List<Object> key = Fingerprint.of(written.maker);
    if (!written.literals.isEmpty()) {
      // The optimizer may look into a literal.
      TextOutputPort text = new TextOutputPort();
      Printer.print(values, values.vector(written.literals), Printer.Style.WRITE_SHARED, text);
      int[] codePoints = text.contents();
      key.add(new String(codePoints, 0, codePoints.length));
    }
    return key;
  }

  /** Null if some literal is neither the source's, nor a shared library's, nor unchangeable. */
  static @Nullable Recipe of(
      Closure maker, Template written, Template optimized, LiteralCopies sharedLiterals) {
    IdentityHashMap<Object, Place> places = new IdentityHashMap<>();
    for (int i = 0; i < written.literals.size(); i++) {
      places.put(written.literals.get(i), new Place(i));
    }
    List<Object> literals = new ArrayList<>();
    for (Object literal : optimized.literals) {
      if (places.get(literal) instanceof Place place) {
        literals.add(place);
      } else if (sharedLiterals.hasCopied(literal)
          || (literal instanceof SchemeString string && string.immutable)) {
        literals.add(literal);
      } else {
        return null;
      }
    }
    return new Recipe(maker, List.copyOf(literals));
  }

  /** What the maker needs in a context that has expanded the source into {@code written}. */
  List<Object> literalsFor(Template written, LiteralCopies sharedLiterals) {
    List<Object> own = new ArrayList<>();
    for (Object literal : literals) {
      own.add(
          literal instanceof Place(int index)
              ? written.literals.get(index)
              : sharedLiterals.copy(literal));
    }
    return own;
  }
}
