package dev.tagalong.bench.twins;

/** The twin of nbody.scm. */
final class Nbody {
  private static final double SOLAR_MASS = 4 * Math.PI * Math.PI;
  private static final double DAYS_PER_YEAR = 365.24;

  /** Position, velocity per day and mass in Suns. */
  private static final double[][] PLANETS = {
    {
      4.841431442464721,
      -1.1603200440274284,
      -0.10362204447112311,
      0.001660076642744037,
      0.007699011184197404,
      -6.90460016972063e-05,
      0.0009547919384243266
    },
    {
      8.34336671824458,
      4.124798564124305,
      -0.4035234171143214,
      -0.002767425107268624,
      0.004998528012349172,
      2.3041729757376393e-05,
      0.0002858859806661308
    },
    {
      12.894369562139131,
      -15.111151401698631,
      -0.22330757889265573,
      0.002964601375647616,
      0.0023784717395948095,
      -2.9658956854023756e-05,
      4.366244043351563e-05
    },
    {
      15.379697114850917,
      -25.919314609987964,
      0.17925877295037118,
      0.0026806777249038932,
      0.001628241700382423,
      -9.515922545197159e-05,
      5.1513890204661145e-05
    },
  };

  private static final class Body {
    double x;
    double y;
    double z;
    double vx;
    double vy;
    double vz;
    double mass = SOLAR_MASS;

    void accelerate(double dx, double dy, double dz, double scale) {
      vx += dx * scale;
      vy += dy * scale;
      vz += dz * scale;
    }
  }

  private Nbody() {}

  static String run() {
    Body[] bodies = solarSystem();
    for (int step = 0; step < 20_000; step++) {
      advance(bodies, 0.01);
    }
    return Double.toString(energy(bodies, 0));
  }

  private static Body[] solarSystem() {
    Body[] bodies = new Body[1 + PLANETS.length];
    Body sun = new Body();
    bodies[0] = sun;
    for (int i = 1; i < bodies.length; i++) {
      double[] given = PLANETS[i - 1];
      Body planet = new Body();
      planet.x = given[0];
      planet.y = given[1];
      planet.z = given[2];
      planet.accelerate(given[3], given[4], given[5], DAYS_PER_YEAR);
      planet.mass *= given[6];
      sun.accelerate(planet.vx, planet.vy, planet.vz, planet.mass);
      bodies[i] = planet;
    }
    sun.vx /= -SOLAR_MASS;
    sun.vy /= -SOLAR_MASS;
    sun.vz /= -SOLAR_MASS;
    return bodies;
  }

  private static void advance(Body[] bodies, double dt) {
    for (int i = 0; i < bodies.length; i++) {
      Body a = bodies[i];
      for (int j = i + 1; j < bodies.length; j++) {
        attract(a, bodies[j], dt);
      }
      a.x += dt * a.vx;
      a.y += dt * a.vy;
      a.z += dt * a.vz;
    }
  }

  private static void attract(Body a, Body b, double dt) {
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double dz = b.z - a.z;
    double squared = normSquared(dx, dy, dz);
    double pull = dt / (squared * Math.sqrt(squared));
    a.accelerate(dx, dy, dz, b.mass * pull);
    b.accelerate(dx, dy, dz, -(a.mass * pull));
  }

  private static double energy(Body[] bodies, int from) {
    if (from == bodies.length) {
      return 0;
    }
    Body a = bodies[from];
    double sum = 0.5 * a.mass * normSquared(a.vx, a.vy, a.vz);
    for (int j = from + 1; j < bodies.length; j++) {
      Body b = bodies[j];
      sum -= a.mass * b.mass / Math.sqrt(normSquared(a.x - b.x, a.y - b.y, a.z - b.z));
    }
    return sum + energy(bodies, from + 1);
  }

  private static double normSquared(double x, double y, double z) {
    return x * x + y * y + z * z;
  }
}
