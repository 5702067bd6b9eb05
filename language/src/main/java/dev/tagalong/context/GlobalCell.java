package dev.tagalong.context;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.runtime.Linked;
import org.jspecify.annotations.Nullable;

/**
 * One context's value of a global variable. Compiled code treats the value as a constant until the
 * variable has been assigned a few times.
 */
public final class GlobalCell {
  /** Allows for a definition, and one that replaces a placeholder or an import. */
  private static final int CONSTANT_VALUES = 2;

  @Linked public long word;
  @Linked public @Nullable Object ref;

  @CompilationFinal private @Nullable Snapshot snapshot;
  private int assignments;

  /** The cell's value for as long as {@code holds} is valid. */
  public record Snapshot(long word, @Nullable Object ref, Assumption holds) {}

  GlobalCell(long undefinedWord, boolean mayBeConstant) {
    word = undefinedWord;
    snapshot =
        mayBeConstant ? new Snapshot(word, null, Assumption.create("global is undefined")) : null;
  }

  /** Null, for good, once the variable has proved to vary. */
  public @Nullable Snapshot snapshot() {
    return snapshot;
  }

  @Linked
  public void set(long newWord, @Nullable Object newRef) {
    word = newWord;
    ref = newRef;
    if (snapshot != null) {
      replaceSnapshot();
    }
  }

  @TruffleBoundary
  private synchronized void replaceSnapshot() {
    Snapshot old = snapshot;
    if (old == null) {
      return;
    }
    assignments++;
    snapshot =
        assignments > CONSTANT_VALUES
            ? null
            : new Snapshot(word, ref, Assumption.create("global is constant"));
    old.holds().invalidate();
  }
}
