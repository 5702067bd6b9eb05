package dev.tagalong.processor;

import java.util.Locale;
import java.util.function.IntFunction;

/**
 * The source of the subclasses of {@code SchemeRecord}, by their slots for words and references.
 */
final class RecordSource {
  /** How many slots of each sort lie in fields. Any others lie in arrays. */
  private static final int INLINE = 9;

  private RecordSource() {}

  static String shapes() {
    return """
        public final class RecordShapes {
          public static final int INLINE = %1$d;

          static SchemeRecord allocate(RecordForm form, int words, int refs) {
            if (words > %1$d || refs > %1$d) {
              return (SchemeRecord) wide(form, Math.max(0, words - %1$d), Math.max(0, refs - %1$d));
            }
            return (SchemeRecord) inFields(form, words * %2$d + refs);
          }

          // These return Object, so that the verifier does not load every class.
          private static Object wide(RecordForm form, int words, int refs) {
            return new Wide(form, words, refs);
          }

          private static Object inFields(RecordForm form, int shape) {
            switch (shape) {
        %3$s      default: throw new IllegalArgumentException();
            }
          }

          public static final class Wide extends SchemeRecord {
            final long[] words;
            final Object[] refs;
            Wide(RecordForm form, int moreWords, int moreRefs) {
              super(form);
              words = new long[moreWords];
              refs = new Object[moreRefs];
            }
            public SchemeRecord another(RecordForm form) { return new Wide(form, words.length, refs.length); }
        %4$s%5$s  }
        %6$s}
        """
        .formatted(
            INLINE,
            INLINE + 1,
            eachShape(
                shape -> "      case %d: return new %s(form);\n".formatted(shape, name(shape))),
            slots("long", "Word", INLINE, true),
            slots("Object", "Ref", INLINE, true),
            eachShape(RecordSource::shape));
  }

  private static String eachShape(IntFunction<String> text) {
    return SourceProcessor.each((INLINE + 1) * (INLINE + 1), text);
  }

  private static String name(int shape) {
    return "Words" + shape / (INLINE + 1) + "Refs" + shape % (INLINE + 1);
  }

  private static String shape(int shape) {
    return """

          public static final class %1$s extends SchemeRecord {
            public %1$s(RecordForm form) { super(form); }
            public SchemeRecord another(RecordForm form) { return new %1$s(form); }
        %2$s%3$s  }
        """
        .formatted(
            name(shape),
            slots("long", "Word", shape / (INLINE + 1), false),
            slots("Object", "Ref", shape % (INLINE + 1), false));
  }

  /** The fields of one sort of slot, and their accessors. */
  private static String slots(String type, String sort, int count, boolean isWide) {
    String field = sort.toLowerCase(Locale.ROOT);
    String element = "%ss[slot - %d]".formatted(field, INLINE);
    String none = "throw com.oracle.truffle.api.CompilerDirectives.shouldNotReachHere();";
    return SourceProcessor.each(count, i -> "    public %s %s%d;\n".formatted(type, field, i))
        + "    public %s %sAt(int slot) { switch (slot) { %sdefault: %s } }\n"
            .formatted(
                type,
                field,
                SourceProcessor.each(
                    count, i -> "case %2$d: return %1$s%2$d; ".formatted(field, i)),
                isWide ? "return " + element + ";" : none)
        + "    public void set%sAt(int slot, %s value) { switch (slot) { %sdefault: %s } }\n"
            .formatted(
                sort,
                type,
                SourceProcessor.each(
                    count, i -> "case %2$d: %1$s%2$d = value; return; ".formatted(field, i)),
                isWide ? element + " = value;" : none);
  }
}
