package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.TypeName;

/**
 * A place for the caches and tables of bundled libraries, which all threads share. A variable would
 * not do: its word and its reference are written one after the other.
 */
final class AtomicBuiltins {
  private AtomicBuiltins() {}

  @TypeName("an atomic cell")
  static final class Atomic {
    private volatile Object value;

    private Atomic(Object value) {
      this.value = value;
    }
  }

  @Builtin("%make-atomic")
  static Atomic make(Object value) {
    return new Atomic(value);
  }

  @Builtin(value = "%atomic-ref", inline = true)
  static Object get(Atomic cell) {
    return cell.value;
  }

  /**
   * Stores a value if the cell still holds {@code old}, which must not be a number or character.
   */
  @Builtin("%atomic-replace!")
  static boolean replace(Atomic cell, Object old, Object value) {
    synchronized (cell) {
      if (cell.value != old) {
        return false;
      }
      cell.value = value;
      return true;
    }
  }
}
