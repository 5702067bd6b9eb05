package dev.tagalong.bench.turns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.Synthetic;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.worker.Batch;
import dev.tagalong.bench.worker.Reply;
import dev.tagalong.cli.UserError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Contests on a simulated machine, between processes 1, 2, 3... that take that many ms a call. */
class ContestTest implements Contest.Venue {
  private static final Pace PACE = new Pace(15, 40, 2.5);

  private final Set<Fake> alive = new HashSet<>();
  private final List<Integer> turns = new ArrayList<>();
  private DoubleUnaryOperator slowness = _ -> 1;
  private Consumer<Fake> beforeCall = _ -> {};
  private Consumer<Run> onFailure = _ -> {};
  private boolean whole;
  private int mostAlive;
  private double now;

  private final class Fake implements Contestant {
    final Trial trial;
    final int number;
    int batches;
    boolean onCommonCore;
    double pause;
    double compiling;

    Fake(Trial trial) {
      this.trial = trial;
      this.number = Integer.parseInt(trial.configuration().name());
    }

    @Override
    public Reply open() {
      Batch cold = call(1);
      return whole ? finish(0) : new Reply(cold, null, null, 0);
    }

    @Override
    public void moveToCommonCore() {
      onCommonCore = true;
    }

    @Override
    public Batch call(long times) {
      synchronized (ContestTest.this) {
        batches++;
        pause = 0;
        compiling = 0;
        beforeCall.accept(this);
        double seconds = times * number * 1e-3 * slowness.applyAsDouble(now) + pause + compiling;
        now += seconds;
        turns.add(number);
        return new Batch(
            times, seconds, seconds, compiling, 0, 24 * times, 0L, pause, pause > 0 ? 1 : 0);
      }
    }

    @Override
    public Reply finish(long calls) {
      return new Reply(
          null, new Run(trial, Synthetic.answer("1"), null, null, null, null), null, 0);
    }

    @Override
    public void close() {
      synchronized (ContestTest.this) {
        alive.remove(this);
      }
    }
  }

  @Override
  public synchronized Contestant start(Trial trial) {
    Fake fake = new Fake(trial);
    alive.add(fake);
    mostAlive = Math.max(mostAlive, alive.size());
    return fake;
  }

  @Override
  public void failed(Run run) {
    onFailure.accept(run);
  }

  @Override
  public void status(String text) {}

  @AfterEach
  void noProcessIsLeft() {
    assertEquals(Set.of(), alive);
  }

  private List<Run> run(int processes, int capacity, int atOnce) {
    List<Trial> match =
        IntStream.rangeClosed(1, processes)
            .mapToObj(
                n -> new Trial("p", Configuration.of("" + n, "locals"), Trial.Task.TIME, 0, 1))
            .toList();
    List<Run> runs = new Contest(this, PACE, capacity, atOnce, new Random(1)).run(match);
    assertEquals(match, runs.stream().map(Run::trial).toList());
    return runs;
  }

  private static void assertTrueRatios(List<Run> runs, double tolerance) {
    for (int i = 0; i < runs.size(); i++) {
      assertEquals(1, runs.get(i).seconds() / runs.getFirst().seconds() / (i + 1), tolerance);
      assertEquals(24.0, runs.get(i).allocatedBytes());
      assertTrue(runs.get(i).steady().settled());
    }
  }

  private void failAt(int number, int batch) {
    beforeCall =
        fake -> {
          if (fake.number == number && fake.batches == batch) {
            throw new UserError("boom");
          }
        };
  }

  @Test
  void aMachineWhoseSpeedSwingsTwofoldGivesTheTrueRatios() {
    slowness = time -> 1.5 + 0.5 * Math.sin(time);
    assertTrueRatios(run(5, 99, 1), 0.02);
    List<List<Integer>> rounds =
        turns.reversed().stream().limit(5 * 40).gather(Gatherers.windowFixed(5)).toList();
    rounds.forEach(round -> assertEquals(Set.of(1, 2, 3, 4, 5), Set.copyOf(round)));
    assertTrue(Set.copyOf(rounds).size() > 20, "the order changes");
  }

  @Test
  void turnsAreTakenOnOneCoreAndWarmUpsOnAny() {
    List<Boolean> onCommonCore = new ArrayList<>();
    beforeCall = fake -> onCommonCore.add(fake.onCommonCore);
    run(3, 99, 2);
    assertEquals(onCommonCore.size() - 3 * 40, onCommonCore.indexOf(true));
    assertEquals(3 * 40, Collections.frequency(onCommonCore, true));
  }

  @Test
  void groupsShareTheBaselineAndItsScale() {
    slowness = time -> 1 + time / 10;
    assertTrueRatios(run(8, 3, 1), 0.02);
    assertEquals(3, mostAlive);
  }

  @Test
  void withRoomForOneNoIntervalIsClaimed() {
    List<Run> runs = run(3, 1, 2);
    assertTrueRatios(runs, 1e-9);
    assertEquals(1, mostAlive);
    assertNull(runs.getLast().steady().blocks());
  }

  @Test
  void aCollectorsPauseIsChargedAndACompilersIsNot() {
    beforeCall =
        fake -> {
          fake.pause = fake.number == 1 && fake.batches == 30 ? 1 : 0;
          fake.compiling = fake.number == 2 && fake.batches == 30 ? 1 : 0;
        };
    List<Run> runs = run(2, 99, 2);
    assertEquals(0.002, runs.getFirst().seconds(), 1e-9);
    assertEquals(0.002, runs.getLast().seconds(), 1e-9);
  }

  @Test
  void slowCallsGetFewerRounds() {
    slowness = _ -> 2000;
    assertEquals(5, run(2, 99, 1).getLast().steady().calls());
  }

  @Test
  void aMatchThatHasOutlastedThePatienceStopsAtHalfItsRounds() {
    Pace pace = new Pace(15, 40, 2.5, 60, Double.POSITIVE_INFINITY);
    assertTrue(pace.goesOn(39, 1, 59));
    assertTrue(pace.goesOn(19, 1, 61));
    assertFalse(pace.goesOn(20, 1, 61));
  }

  @Test
  void aBudgetIsSharedAmongTheWarmUpsThatAreLeftAndThenEndsTheRounds() {
    Pace pace = new Pace(15, 40, 2.5, 30, 40);
    assertEquals(8, pace.warmupLimit(4, 4));
    assertEquals(15, pace.warmupLimit(1, 4));
    assertEquals(0, pace.warmupLimit(1, 37));
    assertTrue(pace.goesOn(1, 0, 41));
    assertFalse(pace.goesOn(2, 0, 41));
  }

  @Test
  void aProgramThatIsTimedWholeHasTheMachineToItself() {
    whole = true;
    assertNull(run(4, 99, 2).getLast().steady());
    assertEquals(1, mostAlive);
  }

  @Test
  void oneFailureAtAnyStageSparesTheOthers() {
    for (int number : List.of(1, 2)) {
      for (int batch : List.of(1, 3, 30)) {
        failAt(number, batch);
        List<Run> runs = run(4, 3, 2);
        assertEquals("boom", runs.get(number - 1).error());
        assertEquals(4 / 3.0, runs.get(3).seconds() / runs.get(2).seconds(), 1e-9);
      }
    }
  }

  @Test
  void theVenueMayEndTheContestAtAFailure() {
    failAt(3, 2);
    onFailure =
        run -> {
          throw new UserError("stop: " + run.error());
        };
    assertEquals("stop: boom", assertThrows(UserError.class, () -> run(6, 99, 2)).getMessage());
  }
}
