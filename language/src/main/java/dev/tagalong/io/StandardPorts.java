package dev.tagalong.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One context's current ports, which start out on the host's streams, and its open files. */
public final class StandardPorts {
  public final Files files;
  public final Subprocesses subprocesses;

  public InputPort input;
  public OutputPort output;
  public OutputPort error;

  private final TextOutputPort standardOutput;
  private final TextOutputPort standardError;

  public StandardPorts(TruffleLanguage.Env env) {
    files = new Files(env);
    subprocesses = new Subprocesses(env);
    standardOutput = new TextOutputPort(StandardOutput.NAME, new StandardOutput(env.out()));
    standardError =
        new TextOutputPort(StandardError.NAME, new StandardError(env.err(), standardOutput));
    input = new TextInputPort(ByteSource.ofStandardInput(env.in(), standardOutput::flush));
    output = standardOutput;
    error = standardError;
  }

  /** Flushes every open output port, and then throws the first failure, if there was one. */
  @TruffleBoundary
  public void flush() {
    // This runs on every return to the host, so the usual case allocates nothing.
    if (files.hasOpenOutputs()) {
      applyToAll(outputs(), OutputPort::flush);
    } else {
      standardOutput.flush();
      standardError.flush();
    }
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
