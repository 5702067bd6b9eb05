package dev.tagalong.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.numbers.Integers;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.numbers.RandomBits;
import dev.tagalong.runtime.Values;
import java.security.SecureRandom;

/** The generator under SRFI 27. A source's state is a u64vector that only that library sees. */
final class RandomBuiltins {
  private RandomBuiltins() {}

  @Builtin("%make-random-state")
  static NumericVector.U64 makeRandomState(Object i, Object j) {
    NumericVector.U64 state = new NumericVector.U64(RandomBits.STATE_WORDS);
    RandomBits.seed(state.array, i, j);
    return state;
  }

  @Builtin("%random-entropy")
  static long randomEntropy() {
    return new SecureRandom().nextLong();
  }

  @Builtin(value = "%random-real", inline = true)
  static double randomReal(NumericVector.U64 state) {
    return RandomBits.real(state.array);
  }

  /** Threads take turns at the default source. The lock would slow a program that has none. */
  @Builtin(value = "%shared-random-real", inline = true)
  static double sharedRandomReal(Values values, NumericVector.U64 state) {
    return values.layout.isThreaded() ? lockedRandomReal(state) : randomReal(state);
  }

  @TruffleBoundary
  private static double lockedRandomReal(NumericVector.U64 state) {
    synchronized (state) {
      return randomReal(state);
    }
  }

  @Builtin("%shared-random-integer")
  static Object sharedRandomInteger(Values values, NumericVector.U64 state, Object bound) {
    if (!values.layout.isThreaded()) {
      return randomInteger(state, bound);
    }
    synchronized (state) {
      return randomInteger(state, bound);
    }
  }

  /** For a bound that is a positive exact integer. */
  @Builtin("%random-integer")
  static Object randomInteger(NumericVector.U64 state, Object bound) {
    return bound instanceof Long small
        ? (Object) RandomBits.below(state.array, small)
        : Integers.of(RandomBits.below(state.array, Integers.big(bound)));
  }
}
