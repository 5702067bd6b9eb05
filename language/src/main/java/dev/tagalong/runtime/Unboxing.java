package dev.tagalong.runtime;

import java.util.Locale;

/**
 * Where floats stay raw: plain doubles, with no tag and no box. Each level adds to the one before.
 */
public enum Unboxing {
  /** Inside one arithmetic expression, as in the paper. */
  EXPRESSIONS,
  /** In local variables. */
  LOCALS,
  /**
   * In record fields, captured variables and vectors that have held nothing else, and in the
   * arguments and results of the calls that bytecode knows.
   */
  ALL;

  public static Unboxing parse(String name) {
    for (Unboxing level : values()) {
      if (level.name().toLowerCase(Locale.ROOT).equals(name)) {
        return level;
      }
    }
    throw new IllegalArgumentException(
        "unknown unboxing level '" + name + "'; use expressions, locals or all");
  }
}
