package dev.tagalong.bench.turns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.worker.Batch;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

class WarmupTest {
  private static final long COLD_STEPS = 100_000;

  /** One call: its time, the compilers' share of that, and its slow steps unless on a peer. */
  private record Call(double seconds, double compiling, Long steps) {}

  /** A program on a clock of its own. */
  private static final class Simulated implements LongFunction<Batch> {
    final DoubleFunction<Call> callAt;
    final Warmup warmup = new Warmup(new Batch(1, 0.1, 0.1, 0, 0, 0L, COLD_STEPS, 0, 0));
    double now;

    Simulated(double maxSeconds, DoubleFunction<Call> callAt) {
      this.callAt = callAt;
      warmup.run(this, maxSeconds);
    }

    @Override
    public Batch apply(long calls) {
      Call call = callAt.apply(now);
      double seconds = calls * call.seconds();
      now += seconds;
      Long steps = call.steps() == null ? null : calls * call.steps();
      return new Batch(calls, seconds, seconds, seconds * call.compiling(), 0, 0L, steps, 0, 0);
    }

    boolean isSettled() {
      return warmup.isSettledIn(apply(warmup.turnCalls()));
    }
  }

  @Test
  void evenTimesWithIdleCompilersAreNotSettledWhileTheRuntimeInterprets() {
    Simulated program =
        new Simulated(15, now -> now < 3 ? new Call(0.1, 0, COLD_STEPS) : new Call(0.005, 0, 40L));
    assertEquals(3.3, program.now, 0.3);
    assertEquals(5, program.warmup.turnCalls());
    assertTrue(program.isSettled());
  }

  @Test
  void codeThatIsNeverCompiledIsFlaggedAtTheLimit() {
    Simulated program = new Simulated(5, _ -> new Call(0.1, 0, COLD_STEPS));
    assertEquals(5, program.now, 0.2);
    assertFalse(program.isSettled());
  }

  @Test
  void fewSlowStepsStillCountIfTheyAreMuchOfTheTimeOrAllOfTheProgram() {
    assertFalse(new Simulated(1, _ -> new Call(1e-6, 0, 3L)).isSettled());
    assertFalse(new Simulated(1, _ -> new Call(100, 0, COLD_STEPS)).isSettled());
  }

  @Test
  void theWarmupOutlastsTheCompilers() {
    assertEquals(3.2, new Simulated(15, now -> new Call(0.01, now < 3 ? 1 : 0, 0L)).now, 0.2);
    assertFalse(new Simulated(5, _ -> new Call(0.01, 0.5, 0L)).isSettled());
  }

  @Test
  void tinyCallsAreBatchedEvenWhenTheTimeIsUp() {
    assertEquals(250_000, new Simulated(0.01, _ -> new Call(1e-7, 0, 0L)).warmup.turnCalls());
  }

  @Test
  void aPeerIsSettledOnceItStopsSpeedingUp() {
    Simulated peer = new Simulated(15, now -> new Call(Math.exp(-Math.min(now, 2)) / 50, 0, null));
    assertTrue(peer.now > 2 && peer.now < 3 && peer.isSettled(), "ended at " + peer.now);
    assertFalse(new Simulated(3, now -> new Call(Math.exp(-now) / 50, 0, null)).isSettled());
  }
}
