package dev.tagalong.bench.twins;

import java.util.ArrayList;
import java.util.List;

/** The twin of float-records.scm. */
final class FloatRecords {
  private static final double GRAVITY = 9.81;
  private static final double WIDTH = 20;
  private static final double DT = 0.02;
  private static final int MODULUS = Integer.MAX_VALUE;

  private record Ball(int id, double x, double y, double vx, double vy, int bounces) {
    Ball advance() {
      double nextX = x + DT * vx;
      double nextY = y + DT * (vy - 0.5 * GRAVITY * DT);
      if (nextY < 0) {
        return new Ball(id, x, y, vx, -vy, bounces + 1);
      }
      return nextX < 0 || nextX > WIDTH
          ? new Ball(id, x, y, -vx, vy, bounces + 1)
          : new Ball(id, nextX, nextY, vx, vy - GRAVITY * DT, bounces);
    }

    double energy() {
      return GRAVITY * y + 0.5 * (vx * vx + vy * vy);
    }

    Bounds extent() {
      return new Bounds(x, y, x, y);
    }
  }

  private record Bounds(double left, double bottom, double right, double top) {
    Bounds enclose(Bounds other) {
      return new Bounds(
          Math.min(left, other.left),
          Math.min(bottom, other.bottom),
          Math.max(right, other.right),
          Math.max(top, other.top));
    }
  }

  private record Snapshot(List<Ball> balls, Bounds extent, double energy) {
    static Snapshot of(List<Ball> balls) {
      Bounds extent = balls.getFirst().extent();
      double energy = 0;
      for (Ball ball : balls) {
        extent = extent.enclose(ball.extent());
        energy += ball.energy();
      }
      return new Snapshot(balls, extent, energy);
    }
  }

  private long seed;

  private FloatRecords(long seed) {
    this.seed = seed;
  }

  static String run() {
    int bounces = 0;
    double travelled = 0;
    for (int game = 1; game <= 10; game++) {
      List<Snapshot> history = play(new FloatRecords(game * 7_654_321L).launch(100), 250);
      if (!obeysPhysics(history)) {
        return "a ball left the box or changed its energy";
      }
      for (Ball ball : history.getLast().balls) {
        bounces += ball.bounces;
      }
      travelled += distanceTravelled(history);
    }
    return "(" + bounces + " " + Math.round(travelled) + ")";
  }

  private List<Ball> launch(int count) {
    List<Ball> balls = new ArrayList<>(count);
    for (int id = 0; id < count; id++) {
      balls.add(new Ball(id, uniform(1, 19), uniform(1, 10), uniform(-8, 8), uniform(-5, 5), 0));
    }
    return balls;
  }

  private double uniform(double low, double high) {
    seed = seed * 16_807 % MODULUS;
    return low + (high - low) * ((double) seed / MODULUS);
  }

  private static List<Snapshot> play(List<Ball> balls, int steps) {
    List<Snapshot> history = new ArrayList<>(List.of(Snapshot.of(balls)));
    for (int step = 0; step < steps; step++) {
      List<Ball> next = new ArrayList<>(balls.size());
      for (Ball ball : history.getLast().balls) {
        next.add(ball.advance());
      }
      history.add(Snapshot.of(next));
    }
    return history;
  }

  private static double distanceTravelled(List<Snapshot> history) {
    double total = 0;
    for (int step = 1; step < history.size(); step++) {
      List<Ball> before = history.get(step - 1).balls;
      List<Ball> after = history.get(step).balls;
      for (int i = 0; i < after.size(); i++) {
        double dx = after.get(i).x - before.get(i).x;
        double dy = after.get(i).y - before.get(i).y;
        total += Math.sqrt(dx * dx + dy * dy);
      }
    }
    return total;
  }

  private static boolean obeysPhysics(List<Snapshot> history) {
    Bounds extent = history.getFirst().extent;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Snapshot snapshot : history) {
      extent = extent.enclose(snapshot.extent);
      least = Math.min(least, snapshot.energy);
      most = Math.max(most, snapshot.energy);
    }
    return most - least < 1e-6 && extent.left >= 0 && extent.right <= WIDTH && extent.bottom >= 0;
  }
}
