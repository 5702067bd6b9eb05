package dev.tagalong.nodes.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LiveSetTest {
  private record Both(LiveSet live, BitSet bits) {}

  private static Both random(Random random, int bound) {
    LiveSet live = LiveSet.EMPTY;
    BitSet bits = new BitSet();
    for (int count = random.nextInt(200); count > 0; count--) {
      int local = random.nextInt(bound);
      live = live.union(LiveSet.of(local));
      bits.set(local);
    }
    return new Both(live, bits);
  }

  @Test
  void agreesWithABitSet() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int bound = 1 << (1 + round % 15);
      Both a = random(random, bound);
      Both b = random(random, bound);
      Both c = random(random, bound);
      LiveSet live = a.live.union(b.live).minus(c.live);
      a.bits.or(b.bits);
      a.bits.andNot(c.bits);
      assertArrayEquals(a.bits.stream().toArray(), live.members());
      assertEquals(a.bits.cardinality(), live.size());
      c.bits.stream().forEach(local -> assertEquals(b.bits.get(local), b.live.contains(local)));
    }
  }

  @Test
  void aSetThatDoesNotChangeIsShared() {
    LiveSet live = random(new Random(2), 20_000).live.union(LiveSet.of(12_345));
    assertSame(live, live.union(LiveSet.of(12_345)));
    assertSame(live, live.without(20_001));
  }
}
