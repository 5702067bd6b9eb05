package dev.tagalong.io;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** The files that the host lets one context reach, and the ports it has open on them. */
public final class Files {
  private final TruffleLanguage.Env env;

  /** Held strongly, so that a port that the program drops still has its output saved. */
  private final Map<Destination, OutputPort> outputs = new LinkedHashMap<>();

  private final Set<InputPort> inputs = Collections.newSetFromMap(new WeakHashMap<>());

  Files(TruffleLanguage.Env env) {
    this.env = env;
  }

  public TextInputPort openTextInput(String path) {
    return track(new TextInputPort(source(path)));
  }

  public BinaryInputPort openBinaryInput(String path) {
    return track(new BinaryInputPort(source(path)));
  }

  public TextOutputPort openTextOutput(String path) {
    return track(new TextOutputPort(path, destination(path)));
  }

  public BinaryOutputPort openBinaryOutput(String path) {
    return track(new BinaryOutputPort(path, destination(path)));
  }

  public boolean exists(String path) {
    return access("look for", path, file -> !path.isEmpty() && file.exists());
  }

  public boolean isDirectory(String path) {
    return access("look for", path, file -> !path.isEmpty() && file.isDirectory());
  }

  /** The names in a directory, in order. */
  public List<String> list(String path) {
    checkName("list", path);
    return access(
        "list", path, file -> file.list().stream().map(TruffleFile::getName).sorted().toList());
  }

  /** Makes a directory and those above it, unless they exist. */
  public void createDirectory(String path) {
    checkName("create", path);
    access(
        "create",
        path,
        file -> {
          file.createDirectories();
          return file;
        });
  }

  public void delete(String path) {
    access(
        "delete",
        path,
        file -> {
          checkName("delete", path);
          file.delete();
          return file;
        });
  }

  private ByteSource source(String path) {
    return access(
        "open",
        path,
        file -> {
          checkName("open", path);
          if (file.isDirectory()) {
            throw FileErrors.of("open", path, "is a directory");
          }
          return ByteSource.ofFile(path, file.newInputStream());
        });
  }

  private Destination destination(String path) {
    checkName("open", path);
    return new OutputFile(path, access("open", path, TruffleFile::newOutputStream));
  }

  /** Java would take the empty name for the working directory. */
  private static void checkName(String action, String path) {
    if (path.isEmpty()) {
      throw FileErrors.of(action, "a file", "its name is empty");
    }
  }

  private <T> T access(String action, String path, FileAction<T> body) {
    try {
      return body.apply(env.getPublicTruffleFile(path));
    } catch (IOException
        | SecurityException
        | IllegalArgumentException
        | UnsupportedOperationException e) {
      throw FileErrors.of(action, path, e);
    }
  }

  private synchronized <P extends Port> P track(P port) {
    if (port instanceof OutputPort output) {
      outputs.put(output.destination, output);
    } else {
      inputs.add((InputPort) port);
    }
    return port;
  }

  synchronized boolean hasOpenOutputs() {
    return !outputs.isEmpty();
  }

  synchronized List<OutputPort> openOutputs() {
    return new ArrayList<>(outputs.values());
  }

  synchronized List<InputPort> inputs() {
    return new ArrayList<>(inputs);
  }

  private interface FileAction<T> {
    T apply(TruffleFile file) throws IOException;
  }

  private final class OutputFile implements Destination {
    private final String path;
    private final OutputStream stream;

    OutputFile(String path, OutputStream stream) {
      this.path = path;
      this.stream = stream;
    }

    @Override
    public void write(byte[] bytes, int length) {
      try {
        stream.write(bytes, 0, length);
      } catch (IOException e) {
        throw FileErrors.of("write to", path, e);
      }
    }

    @Override
    public boolean wantsFlush(boolean endedLine) {
      return false;
    }

    @Override
    public void close() {
      synchronized (Files.this) {
        outputs.remove(this);
      }
      try {
        stream.close();
      } catch (IOException e) {
        throw FileErrors.of("close", path, e);
      }
    }
  }
}
