package dev.tagalong.nodes.value;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/** What the readers and writers of one variable share about the raw floats in it. */
public final class RawFloats {
  private final Assumption neverStored = Assumption.create("variable has held no raw float");

  @CompilationFinal private boolean carriedByLoop;

  /** Not final, so that Graal cannot drop a sum with it. */
  @SuppressWarnings("FieldCanBeFinal")
  private double negativeZero = -0.0;

  public void noteLoopParameter() {
    carriedByLoop = true;
  }

  /**
   * The same float, on its way between a word and this variable. A loop keeps a variable in a float
   * register only if no integer operation, such as an encoding's, touches its bits directly.
   */
  public double crossing(double value) {
    return carriedByLoop ? value + negativeZero : value;
  }

  public void noteStored() {
    if (neverStored.isValid()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      neverStored.invalidate();
    }
  }

  /** Lets readers skip the test for a raw float until a writer has stored one. */
  boolean areRuledOut() {
    return CompilerDirectives.inCompiledCode() && neverStored.isValid();
  }
}
