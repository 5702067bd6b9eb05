package dev.tagalong.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Values;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One context's ports on the host's streams, and its open files. */
public final class StandardPorts {
  public final Files files;
  public final Subprocesses subprocesses;

  /** The homes of the parameters {@code current-input-port} and so on. */
  public final Pair input;

  public final Pair output;
  public final Pair error;

  private final TextOutputPort standardOutput;
  private final TextOutputPort standardError;

  private volatile boolean threaded;

  public StandardPorts(TruffleLanguage.Env env, Values values) {
    files = new Files(env);
    subprocesses = new Subprocesses(env);
    standardOutput = new TextOutputPort(StandardOutput.NAME, new StandardOutput(env.out()));
    standardError =
        new TextOutputPort(StandardError.NAME, new StandardError(env.err(), this::flushOutput));
    InputStream hostInput = new StandardInput(env.in(), () -> threaded);
    input =
        values.cons(
            new TextInputPort(ByteSource.ofStandardInput(hostInput, this::flushOutput)),
            Special.NIL);
    output = values.cons(standardOutput, Special.NIL);
    error = values.cons(standardError, Special.NIL);
  }

  public void expectThreads() {
    threaded = true;
  }

  /** Every use of a port must hold its turn. That is null, and free, until there are threads. */
  public @Nullable Turns turnAt(Port port) {
    return threaded ? take(port) : null;
  }

  @TruffleBoundary
  private static Turns take(Port port) {
    return port.turns().take();
  }

  private void flushOutput() {
    flush(standardOutput);
  }

  private void flush(OutputPort port) {
    try (Turns _ = turnAt(port)) {
      port.flush();
    }
  }

  /** Writes a line to the host's error stream. */
  public void warn(String text) {
    try (Turns _ = turnAt(standardError)) {
      standardError.write(text + "\n");
      standardError.flush();
    }
  }

  /** Flushes every open output port, and then throws the first failure, if there was one. */
  @TruffleBoundary
  public void flush() {
    // This runs on every return to the host, so the usual case allocates nothing.
    if (files.hasOpenOutputs()) {
      applyToAll(outputs(), this::flush);
    } else {
      flushStandard();
    }
  }

  public void flushStandard() {
    flush(standardOutput);
    flush(standardError);
  }

  /** Flushes and closes every port, and then throws the first failure, if there was one. */
  @TruffleBoundary
  public void close() {
    subprocesses.killAll();
    List<Port> ports = new ArrayList<>(outputs());
    ports.addAll(files.inputs());
    applyToAll(ports, Port::close);
  }

  private List<OutputPort> outputs() {
    List<OutputPort> ports = files.openOutputs();
    ports.add(standardOutput);
    ports.add(standardError);
    return ports;
  }

  private static <P extends Port> void applyToAll(List<P> ports, Consumer<P> action) {
    AbstractTruffleException first = null;
    for (P port : ports) {
      try {
        action.accept(port);
      } catch (AbstractTruffleException failure) {
        first = first == null ? failure : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
