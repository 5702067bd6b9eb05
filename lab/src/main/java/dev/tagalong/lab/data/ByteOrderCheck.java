package dev.tagalong.lab.data;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Notices floats whose bytes are in the wrong order. Their exponents are then mantissa bits, so
 * their magnitudes are wild or subnormal, and reversing the bytes makes them everyday ones.
 */
final class ByteOrderCheck {
  private static final int ENOUGH = 1024;

  /** Of fewer wild floats than this, most may reverse into everyday ones by chance. */
  private static final int FEW = 4;

  private final Set<BitPattern> seen = new LinkedHashSet<>();

  /** Zeros, infinities and NaNs are ordinary data, whatever they are in reverse. */
  void add(BitPattern read) {
    boolean tells = read.toDouble() != 0 && Double.isFinite(read.toDouble());
    if (seen.size() < ENOUGH && tells && !read.equals(read.reversed())) {
      seen.add(read);
    }
  }

  /** Stops the reading if the first different floats look swapped. */
  void check(String remedy) {
    long everyday = seen.stream().filter(BitPattern::isEveryday).count();
    List<BitPattern> reversible = seen.stream().filter(p -> p.reversed().isEveryday()).toList();
    boolean subnormal = seen.stream().allMatch(p -> p.format().exponent(p.bits()) == 0);
    if (reversible.size() * 3 >= seen.size() * 2
        && (reversible.size() - everyday) * 5 >= Math.max(1, seen.size() * 2)
        && (seen.size() >= FEW || subnormal)) {
      BitPattern wild = reversible.stream().filter(p -> !p.isEveryday()).findFirst().orElseThrow();
      throw new DataException(
          "the bytes look swapped: in the other order %s would be %s, and most floats would be of everyday size; %s, or say --force if they are right as they are",
          wild, wild.reversed(), remedy);
    }
  }
}
