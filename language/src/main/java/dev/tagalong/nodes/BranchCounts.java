package dev.tagalong.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/** Tells the compiler how often a test went each way, and leaves out a way never taken. */
public final class BranchCounts {
  private static final int MOST = Integer.MAX_VALUE / 2;

  @CompilationFinal private int taken;
  @CompilationFinal private int notTaken;

  /** Returns the outcome. */
  public boolean note(boolean outcome) {
    if (CompilerDirectives.inInterpreter()) {
      if (outcome) {
        taken = Math.min(taken + 1, MOST);
      } else {
        notTaken = Math.min(notTaken + 1, MOST);
      }
      return outcome;
    }
    if (taken == 0 || notTaken == 0) {
      if (outcome ? taken == 0 : notTaken == 0) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        return note(outcome);
      }
      return taken != 0;
    }
    return CompilerDirectives.injectBranchProbability((double) taken / (taken + notTaken), outcome);
  }
}
