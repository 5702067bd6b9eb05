package dev.tagalong.io;

import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.TypeName;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;

/**
 * A running program, with ports on its input and output. A thread serves each of its pipes, since
 * the host could not interrupt a Scheme program that was blocked on one.
 */
@TypeName("a process")
public final class Subprocess {
  public final TextOutputPort stdin;
  public final TextInputPort stdout;

  private final String name;
  private final Process process;
  private final Backlog unwritten = new Backlog();
  private final Backlog unread = new Backlog();
  private boolean killed;

  Subprocess(String name, Process process) {
    this.name = name;
    this.process = process;
    stdin = new TextOutputPort("the input of " + name, new Input());
    stdout =
        new TextInputPort(
            ByteSource.ofPipe("the output of " + name, unread, this::flushInputIfFree));
    Thread.ofPlatform().daemon().start(this::receive);
    Thread.ofPlatform().daemon().start(this::send);
  }

  /** Ends the program's input, waits for it to finish, and gives its exit status. */
  public int await() {
    closeInput();
    return killed ? process.exitValue() : ThreadInterrupt.await(Process::waitFor, process);
  }

  public void kill() {
    // This also frees any thread that waits to write.
    unwritten.close();
    closeInput();
    process.destroyForcibly();
    // waitFor would also wait for the program's own children, which may hold its standard error.
    while (process.isAlive()) {
      LockSupport.parkNanos(1_000_000);
    }
    killed = true;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  private void closeInput() {
    try (Turns _ = stdin.turns().take()) {
      offerInput(stdin::close);
    }
  }

  /** A thread that is writing may be waiting for the very read that this comes before. */
  private void flushInputIfFree() {
    try (Turns turn = stdin.turns().takeIfFree()) {
      if (turn != null) {
        offerInput(stdin::flush);
      }
    }
  }

  private static void offerInput(Runnable flush) {
    try {
      flush.run();
    } catch (SchemeError _) {
      // A program may stop reading its input, and still have an output and a status to give.
    }
  }

  private void receive() {
    try (InputStream output = process.getInputStream()) {
      byte[] buffer = new byte[Backlog.CHUNK_BYTES];
      int count = output.read(buffer);
      while (count >= 0 && unread.add(Arrays.copyOf(buffer, count))) {
        count = output.read(buffer);
      }
    } catch (IOException | InterruptedException _) {
      // The program was killed, so its output ends here.
    } finally {
      unread.end();
    }
  }

  private void send() {
    try (unwritten;
        OutputStream input = process.getOutputStream()) {
      byte[] buffer = new byte[Backlog.CHUNK_BYTES];
      for (int count = unwritten.read(buffer); count >= 0; count = unwritten.read(buffer)) {
        input.write(buffer, 0, count);
        input.flush();
      }
    } catch (IOException _) {
      // The backlog is now closed, which the next write to the port reports.
    }
  }

  @Override
  public String toString() {
    return "#<process " + name + ">";
  }

  private final class Input implements Destination {
    @Override
    public void write(byte[] bytes, int length) {
      byte[] chunk = Arrays.copyOf(bytes, length);
      if (!ThreadInterrupt.await(unwritten::add, chunk)) {
        throw FileErrors.of("write to", name, "it no longer reads its input");
      }
    }

    @Override
    public boolean wantsFlush(boolean endedLine) {
      return false;
    }

    @Override
    public void close() {
      unwritten.end();
    }
  }

  /**
   * Bytes on their way between threads. The JDK's piped streams break if a thread of theirs ends.
   */
  private static final class Backlog extends InputStream {
    static final int CHUNK_BYTES = 1 << 14;

    /** So much that a program can write a filter's whole input, or wait, before it reads. */
    private static final int MOST_BYTES = 64 << 20;

    private final Queue<byte[]> chunks = new ArrayDeque<>();
    private int offset;
    private int size;
    private boolean ended;

    /** Waits for room. False if nothing will read the bytes. */
    synchronized boolean add(byte[] chunk) throws InterruptedException {
      while (size >= MOST_BYTES) {
        wait();
      }
      if (!ended) {
        chunks.add(chunk);
        size += chunk.length;
        notifyAll();
      }
      return !ended;
    }

    synchronized void end() {
      ended = true;
      notifyAll();
    }

    @Override
    public synchronized int read(byte[] bytes, int at, int most) throws InterruptedIOException {
      try {
        while (chunks.isEmpty() && !ended) {
          wait();
        }
      } catch (InterruptedException _) {
        throw new InterruptedIOException();
      }
      byte[] chunk = chunks.peek();
      if (chunk == null) {
        return -1;
      }
      int count = Math.min(most, chunk.length - offset);
      System.arraycopy(chunk, offset, bytes, at, count);
      offset += count;
      size -= count;
      if (offset == chunk.length) {
        chunks.remove();
        offset = 0;
      }
      notifyAll();
      return count;
    }

    @Override
    public int read() throws InterruptedIOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    /** The end counts as a byte, since reading it does not wait. */
    @Override
    public synchronized int available() {
      return ended ? Math.max(size, 1) : size;
    }

    @Override
    public synchronized void close() {
      chunks.clear();
      size = 0;
      end();
    }
  }
}
