package dev.tagalong.bench.turns;

import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.cli.Rounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.Gatherers;
import java.util.stream.Stream;

/**
 * Carries out a match: trials of one program that differ only in configuration, the first of them
 * the baseline.
 *
 * <p>If memory cannot hold every process, they go in groups, and the baseline's process stays to
 * take turns in each. A time is then the baseline's in the first group, multiplied by the ratio to
 * the baseline in the trial's own group. So any two times of a match can be divided.
 */
public final class Contest {
  /** Where a contest takes place. */
  public interface Venue {
    /** Starts the process for a trial. */
    Contestant start(Trial trial);

    /** Hears of a failure, and may end the contest by throwing. */
    void failed(Run run);

    /** Hears what is going on, in a few words. */
    void status(String text);
  }

  private final Venue venue;
  private final Pace pace;
  private final int capacity;
  private final Lanes lanes;
  private final RandomGenerator random;
  private final long began = System.nanoTime();

  /**
   * A contest with room for {@code capacity} processes, of which {@code atOnce} may work together
   * while nothing is being timed.
   */
  public Contest(Venue venue, Pace pace, int capacity, int atOnce, RandomGenerator random) {
    this.venue = venue;
    this.pace = pace;
    this.capacity = capacity;
    this.lanes = new Lanes(Math.min(atOnce, capacity));
    this.random = random;
  }

  /** The outcome of each trial, in the same order. */
  public List<Run> run(List<Trial> match) {
    if (match.isEmpty()) {
      return List.of();
    }
    List<Entrant> entrants = match.stream().map(trial -> new Entrant(trial, venue)).toList();
    Entrant baseline = entrants.getFirst();
    try {
      switch (match.getFirst().task()) {
        case COUNT -> lanes.forEach(entrants, Entrant::open);
        case FIRST_RUN, PROCESS -> oneAtATime(entrants);
        case TIME -> {
          // Alone, since only this shows whether loading the program is all there is to time.
          baseline.open();
          if (!baseline.isDone() && capacity > 1) {
            inGroups(baseline, entrants.subList(1, entrants.size()));
          } else if (!baseline.isDone() || baseline.outcome().error() == null) {
            oneAtATime(entrants);
          }
        }
      }
    } finally {
      entrants.forEach(Entrant::close);
    }
    if (entrants.stream().allMatch(Entrant::isDone)) {
      return entrants.stream().map(Entrant::outcome).toList();
    }
    // The baseline failed, and the next trial takes its place.
    return Stream.concat(
            Stream.of(baseline.outcome()), run(match.subList(1, match.size())).stream())
        .toList();
  }

  private void oneAtATime(List<Entrant> entrants) {
    List<Entrant> order = new ArrayList<>(entrants);
    // One whose process is waiting goes first, to make room.
    Collections.shuffle(order.subList(capacity > 1 ? 0 : 1, order.size()), random);
    for (int i = 0; i < order.size(); i++) {
      Entrant entrant = order.get(i);
      venue.status("running " + (i + 1) + " of " + order.size());
      entrant.warmUp(pace.warmupLimit(order.size() - i, elapsedSeconds()));
      if (!entrant.isDone()) {
        int rounds = takeTurns(List.of(entrant));
        entrant.finish(entrant.isDone() ? 0 : mean(entrant.lastTimes(rounds)), null);
      }
    }
  }

  /** Leaves some entrants without an outcome if the baseline fails. */
  private void inGroups(Entrant baseline, List<Entrant> others) {
    Rounds own = null;
    double baselineSeconds = 0;
    for (List<Entrant> group : groups(others)) {
      List<Entrant> all = Stream.concat(Stream.of(baseline), group.stream()).toList();
      warmUp(own == null ? all : group);
      int rounds = baseline.isDone() ? 0 : takeTurns(all);
      if (baseline.isDone()) {
        return;
      }
      double[] baselineTimes = baseline.lastTimes(rounds);
      if (own == null) {
        own = Rounds.of(baselineTimes, baselineTimes);
        baselineSeconds = mean(baselineTimes);
      }
      for (Entrant entrant : group) {
        if (!entrant.isDone()) {
          Rounds relative = Rounds.of(entrant.lastTimes(rounds), baselineTimes);
          entrant.finish(baselineSeconds * relative.ratio(), relative.blocks());
        }
      }
    }
    baseline.finish(baselineSeconds, own == null ? null : own.blocks());
  }

  /** As few as fit beside the baseline, of about equal size; at least one, if only an empty one. */
  private List<List<Entrant>> groups(List<Entrant> others) {
    if (others.isEmpty()) {
      return List.of(others);
    }
    int size = Math.ceilDiv(others.size(), Math.ceilDiv(others.size(), capacity - 1));
    return others.stream().gather(Gatherers.windowFixed(size)).toList();
  }

  private void warmUp(List<Entrant> entrants) {
    AtomicInteger begun = new AtomicInteger();
    lanes.forEach(
        entrants,
        entrant -> {
          int before = begun.getAndIncrement();
          venue.status("warming up " + (before + 1) + " of " + entrants.size());
          int inSequence = Math.ceilDiv(entrants.size() - before, lanes.count());
          entrant.warmUp(pace.warmupLimit(inSequence, elapsedSeconds()));
        });
  }

  /** Returns the number of rounds. */
  private int takeTurns(List<Entrant> entrants) {
    List<Entrant> order = new ArrayList<>(entrants);
    int rounds = 0;
    double seconds = 0;
    while (pace.goesOn(rounds, seconds / order.size(), elapsedSeconds())) {
      rounds++;
      venue.status("taking turns, round " + rounds + " of " + pace.rounds());
      Collections.shuffle(order, random);
      for (Entrant entrant : order) {
        seconds += entrant.takeTurn();
      }
    }
    return rounds;
  }

  private double elapsedSeconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
