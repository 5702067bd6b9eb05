package dev.tagalong.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The {@link Entry} of some code for each argument count, in the inherited fields {@code entry0}
 * and so on. A call thus finds its own in one load. All are null if the context makes no bytecode.
 */
public abstract class Entries extends EntryFields {
  /** Starts with the entry that leads to Truffle. */
  Entries(@Nullable Entry bridge) {
    for (int count = 0; count <= Entry.MOST_ARGUMENTS; count++) {
      setEntry(count, bridge);
    }
  }

  /** The root of a call target, which keeps the entries that lead to it up to date. */
  public interface Root {
    void serve(Entries entries, int count);
  }
}
