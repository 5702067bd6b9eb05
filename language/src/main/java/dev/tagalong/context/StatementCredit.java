package dev.tagalong.context;

import com.oracle.truffle.api.TruffleLanguage;
import org.jspecify.annotations.Nullable;

/**
 * Pays a statement limit in advance for one thread's bytecode, which then only has to count down
 * {@link Machine#statementsLeft}.
 */
public final class StatementCredit {
  /** An advance may never be spent, so it is this part of what has run or of what is left. */
  private static final int ADVANCE_SHARE = 64;

  private static final int LARGEST_ADVANCE = 1 << 16;

  /** Fewer statements than this are as quickly counted one by one. */
  private static final int BULK = 16;

  private final TruffleLanguage.Env env;
  private long paid;
  private long leftAfterPaying;
  private int inHand;
  private boolean hasLooked;
  private @Nullable LimitCounter counter;

  StatementCredit(TruffleLanguage.Env env) {
    this.env = env;
  }

  /** Keeps unspent credit for the next payment, unless the host may have reset its limit since. */
  void takeBack(int unspent, boolean isOneOfMany) {
    boolean stands = counter != null && counter.left() <= leftAfterPaying;
    // Many threads, each with a large advance for past work, would use up a new limit.
    if (counter == null || (!stands && isOneOfMany)) {
      paid = 0;
    }
    inHand = stands ? inHand + Math.max(0, unspent) : 0;
  }

  /** Returns how many statements it has paid for, unless that passes the limit. */
  public int payAhead(Runnable countOne) {
    if (inHand > 0) {
      // Truffle brings a statement's listeners up to date only when it runs.
      countOne.run();
      int kept = inHand;
      inHand = 0;
      return kept + 1;
    }
    if (!hasLooked) {
      hasLooked = true;
      counter = LimitCounter.of(env.getContext());
    }
    long base = counter == null ? paid : Math.min(paid, counter.left());
    int count = Math.clamp(base / ADVANCE_SHARE, 1, LARGEST_ADVANCE);
    paid += count;
    boolean tookBulk = count >= BULK && counter != null && counter.take(countOne, count - 2);
    for (int owed = tookBulk ? 1 : count; owed > 0; owed--) {
      countOne.run();
    }
    leftAfterPaying = counter == null ? 0 : counter.left();
    return count;
  }
}
