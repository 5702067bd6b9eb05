package dev.tagalong.lab.cc;

import dev.tagalong.lab.advice.HeapKind;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is timed, and how much. In each round, every encoding has one turn at every workload. */
record Schedule(int rounds, int liveFields, HeapKind heap, @Nullable UserFloats data) {
  /** Short, so that the machine's speed drifts little between one encoding's turn and the next. */
  private static final double TURN_SECONDS = 0.02;

  /** The user's floats take the place of the made-up ones, so that a run takes no longer. */
  List<Kernel> kernels() {
    Kernel leftOut = data == null ? Kernel.DATA : Kernel.SPARSE;
    return Stream.of(Kernel.values()).filter(kernel -> kernel != leftOut).toList();
  }

  /** The length of a turn, as the runtime reads it. It must span several collections. */
  static String turnSeconds(int fieldsAlive) {
    double scale = Math.max(1, (double) fieldsAlive / Workload.DEFAULT_LIVE_FIELDS);
    return String.format(Locale.ROOT, "%.3f", TURN_SECONDS * scale);
  }
}
