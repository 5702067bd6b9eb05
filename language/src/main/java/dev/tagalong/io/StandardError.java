package dev.tagalong.io;

import java.io.IOException;
import java.io.OutputStream;

/** The host's error stream. Text is passed on at once, after the output that came before it. */
final class StandardError implements Destination {
  static final String NAME = "standard error";

  private final OutputStream stream;
  private final Runnable flushOutput;

  StandardError(OutputStream stream, Runnable flushOutput) {
    this.stream = stream;
    this.flushOutput = flushOutput;
  }

  @Override
  public void write(byte[] bytes, int length) {
    flushOutput.run();
    try {
      stream.write(bytes, 0, length);
      stream.flush();
    } catch (IOException e) {
      throw FileErrors.of("write to", NAME, e);
    }
  }

  @Override
  public boolean wantsFlush(boolean endedLine) {
    return true;
  }

  /** The stream belongs to the host, and so stays open. */
  @Override
  public void close() {}
}
