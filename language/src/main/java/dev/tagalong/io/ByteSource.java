package dev.tagalong.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/** The unread bytes of a stream or of an array: {@code buffer[position..limit)}, then the rest. */
final class ByteSource {
  private static final String STANDARD_INPUT = "standard input";
  private static final int BUFFER_BYTES = 8192;
  private static final int BYTES_PER_STATEMENT = 1024;

  final String name;

  /** A stream's is empty until it is first filled, as many a context reads nothing. */
  byte[] buffer;

  int position;
  int limit;

  private final @Nullable InputStream stream;

  /** Null for a file. A pipe or a terminal, which may have to wait, runs this before it does. */
  private final @Nullable Runnable beforeWaiting;

  /** A terminal tells of the end only once, so it is kept until the program has consumed it. */
  private boolean ended;

  /** Reading counts towards a statement limit, since a stream, and so a line, may have no end. */
  private int uncountedBytes;

  private ByteSource(
      String name, byte[] buffer, @Nullable InputStream stream, @Nullable Runnable beforeWaiting) {
    this.name = name;
    this.buffer = buffer;
    this.stream = stream;
    this.beforeWaiting = beforeWaiting;
    limit = stream == null ? buffer.length : 0;
  }

  static ByteSource ofBytes(byte[] bytes) {
    return new ByteSource("bytevector", bytes, null, null);
  }

  static ByteSource ofFile(String path, InputStream stream) {
    return new ByteSource(path, new byte[0], stream, null);
  }

  static ByteSource ofStandardInput(InputStream stream, Runnable beforeWaiting) {
    return ofPipe(STANDARD_INPUT, stream, beforeWaiting);
  }

  static ByteSource ofPipe(String name, InputStream stream, Runnable beforeWaiting) {
    return new ByteSource(name, new byte[0], stream, beforeWaiting);
  }

  int buffered() {
    return limit - position;
  }

  /** Adds to the few bytes that are still buffered, waiting if it must. False at the end. */
  @TruffleBoundary
  boolean fill() {
    if (stream == null || ended) {
      return false;
    }
    if (buffer.length == 0) {
      buffer = new byte[BUFFER_BYTES];
    }
    Safepoints.poll();
    for (; uncountedBytes >= BYTES_PER_STATEMENT; uncountedBytes -= BYTES_PER_STATEMENT) {
      Safepoints.countStatement();
    }
    System.arraycopy(buffer, position, buffer, 0, buffered());
    limit = buffered();
    position = 0;
    int count;
    try {
      // A file is not read interruptibly: the interrupt of any tool would close its channel.
      count = beforeWaiting == null ? read(stream) : await(stream, beforeWaiting);
    } catch (IOException e) {
      throw FileErrors.of("read", name, e);
    }
    limit += Math.max(count, 0);
    uncountedBytes += Math.max(count, 0);
    ended = count <= 0;
    return !ended;
  }

  private int read(InputStream input) throws IOException {
    return input.read(buffer, limit, buffer.length - limit);
  }

  /** Reads in a way that lets the host interrupt or cancel the program meanwhile. */
  private int await(InputStream input, Runnable preparation) {
    preparation.run();
    return ThreadInterrupt.await(
        source -> {
          try {
            return read(source);
          } catch (IOException e) {
            // Its subclasses are time-outs, which would be retried for ever.
            if (e.getClass() == InterruptedIOException.class) {
              throw new InterruptedException();
            }
            throw FileErrors.of("read", name, e);
          }
        },
        input);
  }

  /** Lets the next read ask the stream again: a terminal or a growing file may have more. */
  void passEnd() {
    ended = false;
  }

  /** Whether {@link #fill} is sure not to wait for a user or another program. */
  boolean canFillAtOnce() {
    try {
      return stream == null || beforeWaiting == null || ended || stream.available() > 0;
    } catch (IOException e) {
      throw FileErrors.of("read", name, e);
    }
  }

  /** The standard input belongs to the host, and so stays open. */
  void close() {
    try {
      if (stream != null && (beforeWaiting == null || !name.equals(STANDARD_INPUT))) {
        stream.close();
      }
    } catch (IOException e) {
      throw FileErrors.of("close", name, e);
    }
  }
}
