package dev.tagalong.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A child process that is spoken to in lines, and is killed if it works for too long. */
public final class Child implements AutoCloseable {
  private static final int LOG_LINES_SHOWN = 6;
  private static final int SIGINT_STATUS = 130;

  private final Process process;
  private final Path log;
  private final Limits limits;
  private Duration worked = Duration.ZERO;
  private volatile boolean timedOut;

  /** A process whose standard error goes to {@code log}. */
  Child(Process process, Path log, Limits limits) {
    this.process = process;
    this.log = log;
    this.limits = limits;
  }

  /** Writes a line to its standard input. */
  public void send(String line) {
    try {
      Writer requests = process.outputWriter(UTF_8);
      requests.write(line + "\n");
      requests.flush();
    } catch (IOException processEnded) {
      // The next receive says how it ended.
    }
  }

  /** The rest of the next line that begins with {@code prefix}. */
  public String receive(String prefix) {
    return watched(
        () -> {
          String lastOutput = "";
          try {
            for (String line; (line = process.inputReader(UTF_8).readLine()) != null; ) {
              if (line.startsWith(prefix)) {
                return line.substring(prefix.length());
              }
              lastOutput = line.isBlank() ? lastOutput : line;
            }
          } catch (IOException processEnded) {
            throw failure(lastOutput);
          }
          throw failure(lastOutput);
        });
  }

  /** Waits for the end, and fails with the process's last words unless it succeeded. */
  public void awaitSuccess() {
    try {
      process.getOutputStream().close();
    } catch (IOException processEnded) {
      // Its status tells the rest.
    }
    if (watched(this::status) != 0) {
      throw failure("");
    }
  }

  /** Ctrl-C reaches a child too, and perhaps sooner than its parent. */
  boolean wasInterrupted() {
    return !process.isAlive() && process.exitValue() == SIGINT_STATUS;
  }

  /** The system's number for it. */
  public long pid() {
    return process.pid();
  }

  /** Whether it has yet to end. */
  public boolean isAlive() {
    return process.isAlive();
  }

  private <T> T watched(Supplier<T> wait) {
    long start = System.nanoTime();
    CompletableFuture<Boolean> inTime = new CompletableFuture<>();
    var _ =
        inTime
            .completeOnTimeout(false, limits.leftAfter(worked).toMillis(), TimeUnit.MILLISECONDS)
            .thenAccept(
                met -> {
                  if (!met) {
                    timedOut = true;
                    close();
                  }
                });
    try {
      return wait.get();
    } finally {
      inTime.complete(true);
      worked = worked.plusNanos(System.nanoTime() - start);
    }
  }

  private int status() {
    return process.onExit().join().exitValue();
  }

  private UserError failure(String lastOutput) {
    int status = status();
    if (timedOut) {
      return new UserError(
          "stopped after " + limits.timeout().toSeconds() + " s" + limits.advice());
    }
    List<String> lines =
        (lastOutput + "\n" + logText())
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("\tat "))
            .toList();
    return new UserError(
        Stream.concat(
                Stream.of("the process ended with status " + status),
                lines.stream().skip(Math.max(0, lines.size() - LOG_LINES_SHOWN)))
            .collect(Collectors.joining("\n")));
  }

  String logText() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      return "its messages could not be read";
    }
  }

  /** Returns once the process has gone, and its memory with it. */
  @Override
  public void close() {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
    }
    process.destroyForcibly().onExit().join();
  }
}
