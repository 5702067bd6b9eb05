package dev.tagalong.context;

import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** What SRFI 18's threads, mutexes and condition variables have in common. Values are boxed. */
public abstract class Labelled {
  public final Object name;
  public volatile Object specific = Special.UNSPECIFIED;
  private final String kind;

  Labelled(String kind, @Nullable Object name) {
    this.kind = kind;
    this.name = name == null ? Special.UNSPECIFIED : name;
  }

  @Override
  public final String toString() {
    boolean isPlain =
        name instanceof Symbol || name instanceof SchemeString || name instanceof Long;
    return "#<" + kind + (isPlain ? " " + name : "") + ">";
  }
}
