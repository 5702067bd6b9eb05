package dev.tagalong.bench.results;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What came of a trial: an error, or an answer and whichever figures its task gives.
 *
 * @param counts by the name of the encoding
 * @param heapBytes the fixed size of the heap; absent for a plain run's heap, which grows
 */
public record Run(
    Trial trial,
    @Nullable Answer answer,
    @Nullable First first,
    @Nullable Steady steady,
    @Nullable Map<String, Counts> counts,
    @Nullable String error,
    @Nullable Compiler compiler,
    @Nullable Long heapBytes,
    @Nullable Costs costs) {

  /** A run that records no compiler, heap or costs. */
  public Run(
      Trial trial,
      @Nullable Answer answer,
      @Nullable First first,
      @Nullable Steady steady,
      @Nullable Map<String, Counts> counts,
      @Nullable String error) {
    this(trial, answer, first, steady, counts, error, null, null, null);
  }

  /** A trial that ended in an error. */
  public static Run failed(Trial trial, String error) {
    return new Run(trial, null, null, null, null, error);
  }

  /** This run with figures for its steady state. */
  public Run with(Steady figures) {
    return new Run(trial, answer, first, figures, counts, error, compiler, heapBytes, costs);
  }

  /** This run with the collector's work per call. */
  public Run withCollector(double gcSeconds, double collections) {
    Costs all =
        costs == null
            ? null
            : new Costs(
                gcSeconds,
                collections,
                costs.codeBytes,
                costs.deoptimisations,
                costs.instructions,
                costs.boxes);
    return new Run(trial, answer, first, steady, counts, error, compiler, heapBytes, all);
  }

  /** Bytes per steady call, or else those of the whole program; unknown for a peer. */
  public @Nullable Double allocatedBytes() {
    if (steady != null) {
      return steady.allocatedBytes();
    }
    return first == null ? null : first.allocatedBytes();
  }

  /** Seconds per steady call, or else those of the whole program. */
  public @Nullable Double seconds() {
    if (steady != null) {
      return steady.seconds();
    }
    return first == null ? null : first.seconds();
  }

  /**
   * What the program computed. Long texts are cut, and end in a checksum of the whole.
   *
   * @param result the value of the first call, as {@code write} prints it
   * @param output what was printed up to the end of the first call
   * @param repeatable whether later calls gave the result and output of the first
   */
  public record Answer(String result, String output, boolean repeatable) {}

  /**
   * Loading the program and calling it once.
   *
   * @param processSeconds as {@code seconds}, but from the start of the process
   */
  public record First(double seconds, double processSeconds, @Nullable Double allocatedBytes) {}

  /**
   * Figures per call after warming up.
   *
   * @param spread the geometric standard deviation of the time, between turns
   * @param calls how many calls were timed
   * @param settled whether the timed calls ran compiled code that had stopped changing
   * @param branchMisses from a hardware counter
   * @param blocks the time relative to the match's baseline, in each block of rounds
   */
  public record Steady(
      double seconds,
      double spread,
      @Nullable Double allocatedBytes,
      long calls,
      double warmupSeconds,
      boolean settled,
      @Nullable Double branchMisses,
      @Nullable List<Double> blocks) {

    /** These figures, as they would be on a machine that takes {@code factor} times as long. */
    public Steady scaled(double factor) {
      return new Steady(
          seconds * factor,
          spread,
          allocatedBytes,
          calls,
          warmupSeconds,
          settled,
          branchMisses,
          blocks);
    }
  }

  /**
   * What may explain a time. The collector's figures, the instructions and the boxes are per call.
   *
   * @param codeBytes the program's optimised machine code that was still valid at the end
   * @param deoptimisations how often such code was thrown away, warm-up included
   * @param instructions from a hardware counter
   * @param boxes the {@code Double}s that a call left in the heap, dead or alive
   */
  public record Costs(
      double gcSeconds,
      double collections,
      @Nullable Long codeBytes,
      @Nullable Integer deoptimisations,
      @Nullable Double instructions,
      @Nullable Long boxes) {}

  /**
   * The floats of one call under one encoding.
   *
   * @param branches how many immediate-or-heap branches the simulated predictor saw
   */
  public record Counts(long heapFloats, long branches, long mispredicted) {}
}
