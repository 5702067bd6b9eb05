package dev.tagalong.processor;

/**
 * The source of the members that {@code Entry} and {@code Entries} have for each argument count.
 */
final class AritySource {
  private static final int MOST = 8;

  private AritySource() {}

  static String calls() {
    return """
        public abstract class CallArities {
          /** Calls with more arguments than this have only {@link #enter}. */
          public static final int MOST_ARGUMENTS = %d;

          /** Calls with the words in the registers, and the callee and the references in the array. */
          public Object enter(Registers m, Object[] refs, int depth) {
            switch (refs.length - 1) {
        %s      default: throw new IllegalArgumentException("this entry takes no such count");
            }
          }
        %s}
        """
        .formatted(
            MOST,
            SourceProcessor.each(MOST + 1, AritySource::unpacking),
            SourceProcessor.each(MOST + 1, AritySource::packing));
  }

  private static String unpacking(int count) {
    return "      case %1$d: return call%1$d(depth, %2$sEntry.take(refs, 0), m);\n"
        .formatted(
            count,
            SourceProcessor.each(
                count, i -> "m.argument(%d), Entry.take(refs, %d), ".formatted(i, i + 1)));
  }

  private static String packing(int count) {
    return """

          public Object call%d(int depth, %sObject f, Registers m) {
        %s    return enter(m, new Object[] {f%s}, depth);
          }
        """
        .formatted(
            count,
            SourceProcessor.each(count, "long w%1$d, Object r%1$d, "::formatted),
            SourceProcessor.each(count, "    m.setArgument(%1$d, w%1$d);\n"::formatted),
            SourceProcessor.each(count, ", r%d"::formatted));
  }

  static String fields() {
    return """
        public abstract class EntryFields {
        %s
          /** Null for more than {@link Entry#MOST_ARGUMENTS}. */
          public final Entry entry(int count) {
            switch (count) {
        %s      default: return null;
            }
          }

          public final void setEntry(int count, Entry entry) {
            switch (count) {
        %s      default: throw new IllegalArgumentException("no entry is kept for this count");
            }
          }
        }
        """
        .formatted(
            SourceProcessor.each(MOST + 1, "  public Entry entry%d;\n"::formatted),
            SourceProcessor.each(MOST + 1, "      case %1$d: return entry%1$d;\n"::formatted),
            SourceProcessor.each(
                MOST + 1, "      case %1$d: entry%1$d = entry; return;\n"::formatted));
  }
}
