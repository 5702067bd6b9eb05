package dev.tagalong.expander;

import dev.tagalong.runtime.SchemeError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * What the expansion of a library learnt from its context. Where it all holds, so does the result.
 */
final class Premises {
  private final List<Predicate<Workspace>> checks = new ArrayList<>();
  private boolean isPrivate;

  /** The check must hold nothing of the context that adds it. */
  void add(Predicate<Workspace> check) {
    checks.add(check);
  }

  /** Notes that the library depends on something that no other context can have. */
  void keepPrivate() {
    isPrivate = true;
  }

  boolean isPrivate() {
    return isPrivate;
  }

  boolean holdIn(Workspace workspace) {
    try {
      return checks.stream().allMatch(check -> check.test(workspace));
    } catch (SchemeError reportedWhenExpandedAgain) {
      return false;
    }
  }
}
