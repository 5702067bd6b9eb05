package dev.tagalong.io;

import com.oracle.truffle.api.TruffleSafepoint;
import dev.tagalong.runtime.TypeName;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * A running program, with ports on its input and output. A thread serves each of its pipes, since
 * the host could not interrupt a Scheme program that was blocked on one.
 */
@TypeName("a process")
public final class Subprocess {
  private static final int PIPE_BYTES = 1 << 16;

  /** Up to 64 MB, so that a program can write a filter's whole input before it reads. */
  private static final int QUEUED_BUFFERS = 4096;

  public final TextOutputPort stdin;
  public final TextInputPort stdout;

  private final String name;
  private final Process process;

  /** An empty buffer marks the end. */
  private final BlockingQueue<byte[]> unwritten = new LinkedBlockingQueue<>(QUEUED_BUFFERS);

  private volatile @Nullable IOException writeFailure;

  Subprocess(String name, Process process) throws IOException {
    this.name = name;
    this.process = process;
    PipedInputStream received = new PipedInputStream(PIPE_BYTES);
    PipedOutputStream receiver = new PipedOutputStream(received);
    stdin = new TextOutputPort("the input of " + name, new Input());
    stdout = new TextInputPort(ByteSource.ofPipe("the output of " + name, received, stdin::flush));
    Thread.ofPlatform().daemon().start(() -> receive(receiver));
    Thread.ofPlatform().daemon().start(this::send);
  }

  /** Ends the program's input, waits for it to finish, and gives its exit status. */
  public int await() {
    stdin.close();
    return TruffleSafepoint.setBlockedThreadInterruptibleFunction(null, Process::waitFor, process);
  }

  public void kill() {
    process.destroyForcibly().onExit().join();
    // Nothing will take what is still buffered.
    stdin.size = 0;
    stdin.close();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  private void receive(OutputStream receiver) {
    try (receiver;
        InputStream output = process.getInputStream()) {
      byte[] buffer = new byte[PIPE_BYTES];
      for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
        receiver.write(buffer, 0, count);
        receiver.flush();
      }
    } catch (IOException _) {
      // The port was closed or the program killed. Either way, the output ends here.
    }
  }

  private void send() {
    try (OutputStream input = process.getOutputStream()) {
      for (byte[] bytes = unwritten.take(); bytes.length > 0; bytes = unwritten.take()) {
        input.write(bytes);
        input.flush();
      }
    } catch (IOException e) {
      writeFailure = e;
      unwritten.clear();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Input implements Destination {
    @Override
    public void write(byte[] bytes, int length) {
      IOException failure = writeFailure;
      if (failure != null) {
        throw FileErrors.of("write to", name, failure);
      }
      enqueue(Arrays.copyOf(bytes, length));
    }

    @Override
    public boolean wantsFlush(boolean endedLine) {
      return false;
    }

    @Override
    public void close() {
      enqueue(new byte[0]);
    }

    private void enqueue(byte[] bytes) {
      if (!unwritten.offer(bytes)) {
        TruffleSafepoint.setBlockedThreadInterruptible(null, unwritten::put, bytes);
      }
    }
  }

  @Override
  public String toString() {
    return "#<process " + name + ">";
  }
}
