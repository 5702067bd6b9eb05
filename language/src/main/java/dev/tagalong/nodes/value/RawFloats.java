package dev.tagalong.nodes.value;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/** What the readers and writers of one variable share about the raw floats in it. */
public final class RawFloats {
  private final Assumption neverStored = Assumption.create("variable has held no raw float");

  @CompilationFinal private boolean carriedByLoop;
  private boolean isParameter;
  private boolean heldTagged;
  private boolean heldOther;

  /** Not final, so that Graal cannot drop a sum with it. */
  @SuppressWarnings("FieldCanBeFinal")
  private double negativeZero = -0.0;

  /**
   * Says that the variable is a procedure's parameter, which only bytecode fills with raw floats.
   */
  public void noteParameter() {
    isParameter = true;
  }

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

  /** Notes a float that is not raw. */
  void noteTagged() {
    heldTagged = true;
  }

  /** Notes a value that is not a float. */
  public void noteOther() {
    heldOther = true;
  }

  /** Whether the variable may be given raw floats, and has never held anything but floats. */
  public boolean holdsOnlyFloats() {
    return ((isParameter && heldTagged) || !neverStored.isValid()) && !heldOther;
  }

  /** Lets readers skip the test for a raw float until a writer has stored one. */
  boolean areRuledOut() {
    return CompilerDirectives.inCompiledCode() && neverStored.isValid();
  }
}
