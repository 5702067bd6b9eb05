package dev.tagalong.compiler;

import dev.tagalong.nodes.value.CapturedFloats;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.runtime.Closure;

/**
 * Where a variable lives, as seen from one procedure. An assigned variable's place may hold a cell.
 */
sealed interface Location {
  /** In the frame. */
  record Local(LocalVariable variable) implements Location {
    int local() {
      return variable.local;
    }
  }

  /** In the running closure. */
  record Captured(int index, CapturedFloats floats) implements Location {}

  /** Nowhere: it is a procedure that captures nothing, so one closure serves for ever. */
  record Closed(Closure closure) implements Location {}
}
