package dev.tagalong.bench.results;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What runs a program: Tagalong with an encoding and an unboxing level, or a peer with neither.
 *
 * @param tier only if it is not the session's
 */
public record Configuration(
    String system, @Nullable String floats, @Nullable String unbox, @Nullable Tier tier) {
  private static final String TAGALONG = "tagalong";
  private static final Set<String> LEFT_TO_THE_JVM = Set.of("jvm", "jvm-arrays");

  /** The JVM's own unboxing. */
  public static final Configuration JVM = of("jvm", "locals");

  /** The same, with raw vectors of floats and of integers. */
  public static final Configuration JVM_ARRAYS = of("jvm-arrays", "locals");

  /** A program's twin in plain Java, which counts as a peer. */
  public static final Configuration TWIN = peer("java");

  /** Tagalong with these options. The JVM's own unboxing always keeps raw locals. */
  public static Configuration of(String floats, String unbox) {
    boolean isRaised = LEFT_TO_THE_JVM.contains(floats) && unbox.equals("expressions");
    return new Configuration(TAGALONG, floats, isRaised ? "locals" : unbox, null);
  }

  /** Another Scheme system. */
  public static Configuration peer(String name) {
    return new Configuration(name, null, null, null);
  }

  /** This configuration, with a tier of its own. */
  public Configuration at(Tier ownTier) {
    return new Configuration(system, floats, unbox, ownTier);
  }

  /** Whether this is a system other than Tagalong. */
  public boolean isPeer() {
    return !system.equals(TAGALONG);
  }

  /** Whether escape analysis may remove heap floats, so that a count of them is an upper bound. */
  public boolean leavesFloatsToTheJvm() {
    return LEFT_TO_THE_JVM.contains(name());
  }

  /** Whether this is the paper's baseline, which boxes every float. */
  public boolean isBoxed() {
    return name().equals("boxed");
  }

  /** The encoding, or else the peer. */
  public String name() {
    return floats == null ? system : floats;
  }

  /** As in "self1/locals", "self1/locals at --tier=auto", "jvm" or "chez". */
  public String label() {
    return (isPeer() || (leavesFloatsToTheJvm() && "locals".equals(unbox))
            ? name()
            : floats + "/" + unbox)
        + (tier == null ? "" : " at --tier=" + tier);
  }
}
