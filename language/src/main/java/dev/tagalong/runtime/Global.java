package dev.tagalong.runtime;

/**
 * A top-level variable of a program or a library. It is only a name: each context has its own value
 * for it, so that contexts on one engine can share code.
 */
public final class Global {
  public final String name;

  /** Where a context keeps the value; unique within an engine. */
  public final int index;

  private boolean fixed;
  private boolean mentioned;

  Global(String name, int index) {
    this.name = name;
    this.index = index;
  }

  /** Whether it keeps the first value that it gets. */
  public boolean isFixed() {
    return fixed;
  }

  /** Notes a unit that defines or assigns it. After a second one it is never fixed. */
  public void noteUnit(boolean setsItOnce) {
    fixed = setsItOnce && !mentioned;
    mentioned = true;
  }

  @Override
  public String toString() {
    return name;
  }
}
