package dev.tagalong.lab.emit;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.encoding.SelfTagging;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An encoding, and the choices about its code that hold in any language.
 *
 * @param width the encoding's own, except that {@code boxed} comes in either
 * @param prefix empty, or an identifier that ends in an underscore
 * @param heapTag the tag that heap floats have to themselves, if that is known
 * @param mayChangeWords whether to add after the rotation even where some words then differ
 */
public record Emission(
    FloatEncoding encoding,
    int width,
    String prefix,
    @Nullable Integer heapTag,
    boolean mayChangeWords,
    List<Constant> constants) {
  private static final List<FloatEncoding> OTHERS =
      List.of(FloatEncodings.NAN, FloatEncodings.NUN, FloatEncodings.RUBY, FloatEncodings.SPUR);

  /** An immediate float whose word gets a name. */
  public record Constant(String name, long bits) {}

  /** The encoding with no choice made. */
  public static Emission of(FloatEncoding encoding) {
    return new Emission(encoding, encoding.width(), "", null, false, List.of());
  }

  /** Whether this encoding has immediate floats, and formulas for them. */
  public static boolean hasCode(FloatEncoding encoding) {
    return encoding instanceof SelfTagging || OTHERS.contains(encoding);
  }

  int tagBits() {
    return encoding instanceof SelfTagging scheme ? scheme.tagBits() : width == Long.SIZE ? 3 : 2;
  }

  /** The low tags that floats leave to pointers; none if no float goes to the heap. */
  public List<Integer> freeTags() {
    return encoding.equals(FloatEncodings.NAN) || encoding.equals(FloatEncodings.NUN)
        ? List.of()
        : IntStream.range(0, 1 << tagBits())
            .filter(tag -> (encoding.tagSet() >> tag & 1) == 0)
            .boxed()
            .toList();
  }

  /** For a runtime that is free to choose: the heap tag with the cheapest test, if not 0. */
  public Optional<Integer> cheapestHeapTag() {
    return freeTags().stream()
        .min(
            Comparator.comparing((Integer tag) -> tag == 0)
                .thenComparing(tag -> anyFloatTest(tag).cost()));
  }

  /** One test for immediate floats and for pointers with this tag. */
  TagTest anyFloatTest(int tag) {
    return TagTest.of(encoding.tagSet() | 1 << tag, tagBits());
  }

  /** The sequence that adds after the rotation, if the code uses it. */
  @Nullable LateBias lateBias() {
    return encoding instanceof SelfTagging scheme
        ? LateBias.of(scheme).filter(late -> late.keepsWords() || mayChangeWords).orElse(null)
        : null;
  }

  /** The word that the code gives to an immediate float. */
  long word(long bits) {
    LateBias late = lateBias();
    return late == null || late.keepsWords() ? encoding.encode(bits) : late.encode(bits, width);
  }
}
