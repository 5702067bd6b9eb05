package dev.tagalong.bench.report;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.cli.Encodings;
import dev.tagalong.encoding.SelfTagging;

/** What the rows of {@code compare} are called, and what each is in plain words. */
final class RowNames {
  private RowNames() {}

  /** The level of expressions goes unsaid, as does that of locals for jvm. */
  static String name(Configuration row) {
    return "expressions".equals(row.unbox()) ? row.name() : row.label();
  }

  static String meaning(Configuration row) {
    return switch (row.name()) {
      case "self2z" -> "self-tagging, 2 tags, zeros apart";
      case "mantissa" -> "tagged by the last bits, if zero";
      case "nan" -> "NaN-boxing: others hide in NaNs";
      case "nun" -> "NuN-boxing: NaN-boxing, shifted";
      case "ruby" -> "CRuby's tagged floats";
      case "spur" -> "OpenSmalltalk's tagged floats";
      case "wide" -> "a raw word, and a reference as its tag";
      case "boxed" -> "tagged words, but floats boxed";
      case "jvm" -> "no tags: boxes, left to the JVM";
      case "jvm-arrays" -> "jvm, with raw numeric vectors";
      default ->
          Encodings.parse(row.name()) instanceof SelfTagging scheme
              ? "self-tagging, "
                  + scheme.tags().size()
                  + (scheme.tags().size() == 1 ? " tag" : " tags")
              : "";
    };
  }
}
