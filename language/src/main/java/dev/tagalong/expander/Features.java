package dev.tagalong.expander;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** The feature identifiers, and the choice that {@code cond-expand} makes with them. */
final class Features {
  static final List<String> ALL = all();

  private Features() {}

  private static List<String> all() {
    List<String> features =
        new ArrayList<>(
            List.of(
                "r7rs",
                "exact-closed",
                "exact-complex",
                "ieee-float",
                "full-unicode",
                "ratios",
                "regexp-non-greedy",
                "regexp-unicode",
                "regexp-look-around",
                "regexp-backrefs",
                "tagalong",
                "jvm"));
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Windows")) {
      features.add("windows");
    } else {
      features.addAll(List.of("posix", "unix"));
      if (system.equals("Linux")) {
        features.add("gnu-linux");
      } else if (system.startsWith("Mac")) {
        features.add("darwin");
      }
    }
    features.add(
        ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? "big-endian" : "little-endian");
    features.addAll(BundledFiles.srfiFeatures());
    return List.copyOf(features);
  }

  /** The forms of the first clause whose requirement holds; none if there is no such clause. */
  static List<Syntax> select(List<Syntax> clauses, Libraries libraries) {
    for (int i = 0; i < clauses.size(); i++) {
      List<Syntax> parts = Keyword.COND_EXPAND.parts(clauses.get(i), 1);
      Syntax requirement = parts.getFirst();
      boolean isElse = requirement.name().equals("else");
      if (isElse && i < clauses.size() - 1) {
        throw requirement.error("cond-expand: the else clause must be the last");
      }
      Budget budget = new Budget();
      budget.restart(requirement);
      if (isElse || holds(requirement, libraries, budget)) {
        return parts.subList(1, parts.size());
      }
    }
    return List.of();
  }

  private static boolean holds(Syntax requirement, Libraries libraries, Budget budget) {
    if (requirement instanceof Identifier) {
      return ALL.contains(requirement.name());
    }
    String operator = requirement.isList() ? requirement.headName() : "";
    List<Syntax> operands =
        operator.isEmpty() ? List.of() : ((SyntaxPair) requirement).cdr().elements();
    if (operator.equals("library") && operands.size() == 1) {
      return libraries.exists(operands.getFirst());
    } else if (!operator.equals("and")
        && !operator.equals("or")
        && !(operator.equals("not") && operands.size() == 1)) {
      throw requirement.error(
          "cond-expand: expected a feature, (library name), (and ...), (or ...) or (not requirement)");
    }
    budget.enter();
    int holding = 0;
    for (Syntax operand : operands) {
      holding += holds(operand, libraries, budget) ? 1 : 0;
    }
    budget.leave();
    return switch (operator) {
      case "and" -> holding == operands.size();
      case "or" -> holding > 0;
      default -> holding == 0;
    };
  }
}
