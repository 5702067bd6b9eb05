package dev.tagalong.lab.advice;

import dev.tagalong.cli.EnumOption;
import java.util.Locale;

/** How a runtime manages its memory, which sets the price of a boxed float. */
public enum HeapKind {
  BUMP("a bump allocator and a copying collector"),
  MARK_SWEEP("free lists and a mark-and-sweep collector"),
  REFCOUNT("free lists and reference counts");

  /** What a runtime of this kind has. */
  public final String description;

  HeapKind(String description) {
    this.description = description;
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Reads the value of {@code --heap}. */
  public static final class Name extends EnumOption<HeapKind> {
    /** Made by picocli. */
    public Name() {
      super("heap", HeapKind.class);
    }
  }
}
