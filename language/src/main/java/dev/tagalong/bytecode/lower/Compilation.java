package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.support.Region;
import dev.tagalong.bytecode.support.Signature;
import dev.tagalong.bytecode.support.SlowPaths;
import dev.tagalong.nodes.call.ProcedureRoot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One attempt to compile a region, and the guesses that it may make. */
public final class Compilation {
  /** A callee that has run less often has too thin a profile to type its calls by. */
  private static final int WARM_CALLS = 8;

  /**
   * Code that has been written this often stops leaving out guards, and calls that have not run.
   */
  private static final int MOST_GUESSES = 2;

  final Region region;
  final SlowPaths paths;

  /** How many operations a method may have before the rest of the region is left to another. */
  final int budget;

  /** Whether floats that the encoding has no word for are to be expected. */
  final boolean meetsHeapFloats;

  final boolean keepsColdCalls;
  final boolean expectsFewMisses;

  /** Whether a user will read the typed form. */
  public final boolean isPrinted;

  /** Each profile is read once, as other threads may be changing it. */
  private final Map<ProcedureRoot, @Nullable Signature> signatures = new LinkedHashMap<>();

  /** What the tier knows beyond the region's own profile. */
  public enum Flag {
    /** Some code has made a float that the encoding has no word for. */
    MET_HEAP_FLOAT,
    /** Code is compiled before it has run. */
    UNPROFILED,
    PRINTED
  }

  public Compilation(Region region, SlowPaths paths, int budget, Set<Flag> flags) {
    this.isPrinted = flags.contains(Flag.PRINTED);
    this.region = region;
    this.paths = paths;
    this.budget = budget;
    // The nodes do not convert just where bytecode does, so code that keeps missing stops trusting
    // them.
    this.meetsHeapFloats =
        flags.contains(Flag.MET_HEAP_FLOAT) || region.root().compilations() > MOST_GUESSES;
    this.expectsFewMisses = region.root().compilations() < MOST_GUESSES;
    this.keepsColdCalls = flags.contains(Flag.UNPROFILED) || !expectsFewMisses;
  }

  /** The signature of the region itself; null if it has none. */
  public @Nullable Signature signature() {
    return region.root() instanceof ProcedureRoot procedure ? signatureOf(procedure) : null;
  }

  /** Null if calls of the procedure are not to be typed. */
  @Nullable Signature signatureOf(ProcedureRoot callee) {
    if (!signatures.containsKey(callee)) {
      boolean isReady =
          callee == region.root() || (callee.calls() >= WARM_CALLS && !callee.isLeftToTruffle());
      signatures.put(callee, isReady ? Signature.of(callee) : null);
    }
    return signatures.get(callee);
  }

  /** The callees that must be compiled, for the first time or anew, to take the typed calls. */
  public List<ProcedureRoot> unpreparedCallees() {
    List<ProcedureRoot> callees = new ArrayList<>();
    for (Map.Entry<ProcedureRoot, @Nullable Signature> callee : signatures.entrySet()) {
      if (callee.getValue() instanceof Signature signature
          && !signature.owner.isInstance(callee.getKey().entry)) {
        callees.add(callee.getKey());
      }
    }
    return callees;
  }
}
