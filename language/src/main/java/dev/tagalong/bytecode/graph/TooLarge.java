package dev.tagalong.bytecode.graph;

/** Ends an attempt to compile code that one method cannot hold. */
@SuppressWarnings("serial")
public final class TooLarge extends RuntimeException {
  public final boolean splittingHelps;

  public TooLarge(String reason, boolean splittingHelps) {
    super(reason, null, false, false);
    this.splittingHelps = splittingHelps;
  }
}
