package dev.tagalong.nodes.value;

import dev.tagalong.nodes.Kinds;
import org.jspecify.annotations.Nullable;

/** A variable or a temporary in a frame, with what its readers and writers have found out. */
public final class LocalVariable {
  /** Empty for a temporary. */
  public final String name;

  public final int local;

  /** Null unless the local may hold a raw float. */
  public final @Nullable RawFloats raw;

  public final Kinds kinds = new Kinds();

  private boolean varies;
  private boolean counts;

  public LocalVariable(String name, int local, @Nullable RawFloats raw) {
    this.name = name;
    this.local = local;
    this.raw = raw;
  }

  /** Says that it is a label's parameter, or is assigned. */
  public void markVarying() {
    varies = true;
  }

  public boolean varies() {
    return varies;
  }

  /** Says that a loop steps it by a constant. */
  public void markCounter() {
    counts = true;
  }

  public boolean isCounter() {
    return counts;
  }
}
