package dev.tagalong.context;

import com.oracle.truffle.api.TruffleLanguage;
import org.jspecify.annotations.Nullable;

/**
 * Pays a statement limit in advance for one thread's bytecode, which then only has to count down
 * {@link Machine#statementsLeft}.
 */
public final class StatementCredit {
  /** Credit that is never spent makes the count too high, but by no more than this part of it. */
  private static final int ADVANCE_SHARE = 64;

  private static final int LARGEST_ADVANCE = 1 << 16;

  /** Fewer statements than this are as quickly counted one by one. */
  private static final int BULK = 16;

  private final TruffleLanguage.Env env;
  private long paid;
  private boolean hasLooked;
  private @Nullable LimitCounter counter;

  StatementCredit(TruffleLanguage.Env env) {
    this.env = env;
  }

  void reset() {
    paid = 0;
  }

  /** Returns how many statements it has paid for, unless that passes the limit. */
  public int payAhead(Runnable countOne) {
    int count = Math.clamp(paid / ADVANCE_SHARE, 1, LARGEST_ADVANCE);
    paid += count;
    if (count >= BULK && !hasLooked) {
      hasLooked = true;
      counter = LimitCounter.of(env.getContext());
    }
    boolean tookBulk = count >= BULK && counter != null && counter.take(countOne, count - 2);
    for (int owed = tookBulk ? 1 : count; owed > 0; owed--) {
      countOne.run();
    }
    return count;
  }
}
