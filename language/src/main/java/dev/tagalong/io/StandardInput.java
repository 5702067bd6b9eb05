package dev.tagalong.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The host's input stream. Nothing can stop a thread that waits in {@code System.in}, and so no
 * other thread could end the program. Among threads, a helper therefore does the waiting.
 */
final class StandardInput extends InputStream {
  private static final int CHUNK_BYTES = 8192;

  private final InputStream stream;
  private final BooleanSupplier isThreaded;
  private InputStream arrived = InputStream.nullInputStream();

  /** It outlasts a reader that is stopped, and keeps its bytes for the next. */
  private @Nullable Helper helper;

  private record Helper(Thread thread, FutureTask<@Nullable InputStream> chunk) {}

  StandardInput(InputStream stream, BooleanSupplier isThreaded) {
    this.stream = stream;
    this.isThreaded = isThreaded;
  }

  @Override
  public int read(byte[] bytes, int at, int most) throws IOException {
    while (arrived.available() == 0) {
      if (helper == null && (!isThreaded.getAsBoolean() || stream.available() > 0)) {
        return stream.read(bytes, at, most);
      } else if (awaitChunk() instanceof InputStream chunk) {
        arrived = chunk;
      } else {
        return -1;
      }
    }
    return arrived.read(bytes, at, most);
  }

  /** Null at the end of the input. */
  private @Nullable InputStream awaitChunk() throws IOException {
    if (helper == null) {
      FutureTask<@Nullable InputStream> chunk = new FutureTask<>(this::readChunk);
      helper = new Helper(Thread.ofPlatform().daemon().start(chunk), chunk);
    }
    try {
      InputStream chunk = helper.chunk.get();
      helper = null;
      return chunk;
    } catch (InterruptedException _) {
      // If it can be stopped, it must not take what the host goes on to read.
      helper.thread.interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException failure) {
      helper = null;
      throw failure.getCause() instanceof IOException cause
          ? cause
          : new IOException(failure.getCause());
    }
  }

  private @Nullable InputStream readChunk() throws IOException {
    byte[] bytes = new byte[CHUNK_BYTES];
    try {
      int count = stream.read(bytes);
      return count <= 0 ? null : new ByteArrayInputStream(bytes, 0, count);
    } catch (InterruptedIOException stopped) {
      // Its subclasses are time-outs.
      if (stopped.getClass() != InterruptedIOException.class) {
        throw stopped;
      }
      return InputStream.nullInputStream();
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int available() throws IOException {
    if (helper != null) {
      return helper.chunk.isDone() ? 1 : 0;
    }
    return arrived.available() > 0 ? arrived.available() : stream.available();
  }
}
