package dev.tagalong.bytecode.graph;

import java.util.List;

/** A way out of the method, which any number of guards may share. */
public final class Exit {
  /** Tells the slow path what the values are, and what to do. */
  public final int index;

  public final List<Op> values;

  /** Its text says where control goes. */
  final Object destination;

  public Exit(int index, List<Op> values, Object destination) {
    this.index = index;
    this.values = values;
    this.destination = destination;
  }
}
