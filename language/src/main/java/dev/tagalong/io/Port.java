package dev.tagalong.io;

import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * A source or a destination of characters or of bytes. Ports buffer; see {@link
 * StandardPorts#turnAt} for threads.
 */
@TypeName("a port")
public abstract sealed class Port permits InputPort, OutputPort {
  /** What messages call it: a path, "standard input", "string"... */
  public final String name;

  private boolean open = true;

  private volatile @Nullable Turns turns;

  Port(String name) {
    this.name = name;
  }

  final Turns turns() {
    return turns instanceof Turns made ? made : makeTurns();
  }

  private synchronized Turns makeTurns() {
    if (turns == null) {
      turns = new Turns();
    }
    return turns;
  }

  public final boolean isOpen() {
    return open;
  }

  public final boolean isTextual() {
    return this instanceof TextInputPort || this instanceof TextOutputPort;
  }

  public final void checkOpen() {
    if (!open) {
      throw SchemeError.of("the port is closed:", this);
    }
  }

  /** Closing a port again has no effect. */
  public final void close() {
    if (open) {
      open = false;
      release();
    }
  }

  abstract void release();

  @Override
  public final String toString() {
    return "#<"
        + (open ? "" : "closed ")
        + (isTextual() ? "textual " : "binary ")
        + (this instanceof InputPort ? "input" : "output")
        + " port: "
        + name
        + ">";
  }
}
