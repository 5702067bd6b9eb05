package dev.tagalong.runtime;

/**
 * A top-level variable of a program or a library. It is only a name: each context has its own value
 * for it, so that contexts on one engine can share code.
 */
public final class Global {
  public final String name;

  /** Where a context keeps the value; unique within an engine. */
  public final int index;

  private boolean fixedProcedure;

  Global(String name, int index) {
    this.name = name;
    this.index = index;
  }

  /** Whether its one definition is a lambda, and nothing assigns it. */
  public boolean isFixedProcedure() {
    return fixedProcedure;
  }

  public void markFixedProcedure() {
    fixedProcedure = true;
  }

  @Override
  public String toString() {
    return name;
  }
}
