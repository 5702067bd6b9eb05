package dev.tagalong.context;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.ContextThreadLocal;
import com.oracle.truffle.api.TruffleLanguage;
import dev.tagalong.io.StandardPorts;
import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.Values;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of one polyglot context, which its threads share. */
public final class SchemeContext {
  public final TruffleLanguage.Env env;
  public final Values values;
  public final Machines machines;
  public final Threads threads;
  public final StandardPorts ports;

  private @Nullable GlobalCell[] cells = new GlobalCell[64];
  private final boolean sharesCode;
  private @Nullable Evaluator evaluator;
  private @Nullable Host host;

  public SchemeContext(
      TruffleLanguage.Env env,
      Values values,
      int stackBytes,
      boolean sharesCode,
      ContextThreadLocal<Machines.Slot> slots) {
    this.sharesCode = sharesCode;
    this.env = env;
    this.values = values;
    this.machines = new Machines(this, stackBytes, slots);
    this.threads = new Threads(this);
    this.ports = new StandardPorts(env, values);
  }

  public GlobalCell cell(Global global) {
    return cellAt(global.index);
  }

  /** The cell of the global with this index. */
  @Linked
  public GlobalCell cellAt(int index) {
    GlobalCell[] known = cells;
    GlobalCell cell = index < known.length ? known[index] : null;
    return cell != null ? cell : createCell(index);
  }

  @TruffleBoundary
  private synchronized GlobalCell createCell(int index) {
    if (index >= cells.length) {
      cells = Arrays.copyOf(cells, 2 * index);
    }
    if (cells[index] == null) {
      GlobalCell cell = new GlobalCell(values.layout.undefinedWord, !sharesCode);
      // Other threads read the array without a lock, and must find the cell complete.
      VarHandle.releaseFence();
      cells[index] = cell;
    }
    return cells[index];
  }

  public Evaluator evaluator() {
    return Objects.requireNonNull(evaluator);
  }

  public Host host() {
    return Objects.requireNonNull(host);
  }

  /** Supplies the layers above this one, before any code runs. */
  public void connect(Evaluator newEvaluator, Host newHost) {
    evaluator = newEvaluator;
    host = newHost;
  }
}
