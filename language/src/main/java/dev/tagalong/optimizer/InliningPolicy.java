package dev.tagalong.optimizer;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Form.Lambda;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides which calls to inline. The limits bound the growth of any one call, so cost stays linear.
 *
 * <p>A bundled procedure that starts with {@code (%specialize)} is copied to every call, whatever
 * its size. The loops in each copy then have profiles and inline caches of their own.
 */
final class InliningPolicy {
  private static final int SMALL = 28;

  /** For a procedure such as {@code map}, when it is given a known procedure. */
  private static final int HIGHER_ORDER = 100;

  private static final int BUDGET_PER_CALL = 200;

  /** How deeply a small {@link TreeRecursion} is copied into itself. */
  private static final int UNROLLINGS = 2;

  private final boolean mayUnroll;

  /** The recursive procedures, and whether each is to be unrolled. */
  private final IdentityHashMap<Lambda, Boolean> recursive = new IdentityHashMap<>();

  /** The innermost procedure whose own definition is being copied. */
  @Nullable Form defining;

  /** By procedure: how many copies of it are being made, one within another. */
  private final IdentityHashMap<Lambda, Integer> copying = new IdentityHashMap<>();

  private int depth;
  private int spent;

  /** The depth around each copy of a specialized procedure that is being made. */
  private final Deque<Integer> outerDepths = new ArrayDeque<>();

  InliningPolicy(boolean mayUnroll) {
    this.mayUnroll = mayUnroll;
  }

  /** Rules out copying a procedure anywhere but into itself. */
  void noteRecursive(Variable name, Lambda lambda) {
    Form body = lambda.clauses().size() == 1 ? lambda.clauses().getFirst().body() : null;
    recursive.put(
        lambda,
        mayUnroll
            && body != null
            && Forms.size(body, SMALL) <= SMALL
            && !makesClosure(body)
            && TreeRecursion.isIn(body, name));
  }

  boolean admits(Lambda lambda, Form.Clause clause, boolean higherOrder, boolean isSystem) {
    if (depth == 0) {
      spent = 0;
    }
    int limit = Math.min(higherOrder ? HIGHER_ORDER : SMALL, BUDGET_PER_CALL - spent);
    // A map within the operand of a map is no recursion, and the budget ends any that is.
    boolean mayNest = isSystem && higherOrder && !asksToBeSpecialized(clause);
    int copies = copying.getOrDefault(lambda, 0);
    if (recursive.get(lambda) instanceof Boolean unrolls
        ? !(unrolls && lambda == defining && copies < UNROLLINGS)
        : !mayNest && copies > 0) {
      return false;
    } else if (asksToBeSpecialized(clause)) {
      return true;
    }
    int size = Forms.size(clause.body(), limit);
    // Each copy of a lambda has code of its own, which would make its callers polymorphic.
    if (size > limit || (!higherOrder && makesClosure(clause.body()))) {
      return false;
    }
    // A copy may call its operand in many places. If that could lead to further copies, their
    // number would grow exponentially with the nesting of such calls.
    if (!outerDepths.isEmpty() && !callsOnlySystem(clause.body())) {
      return false;
    }
    spent += size;
    return true;
  }

  private static boolean asksToBeSpecialized(Form.Clause clause) {
    return clause.body() instanceof Form.Sequence body
        && body.forms().getFirst() instanceof Form.Call call
        && call.operator() instanceof Form.SystemRef ref
        && ref.name().equals("%specialize");
  }

  private static boolean callsOnlySystem(Form form) {
    if (form instanceof Form.Call call && !(call.operator() instanceof Form.SystemRef)) {
      return false;
    }
    for (Form child : Forms.children(form)) {
      if (!callsOnlySystem(child)) {
        return false;
      }
    }
    return true;
  }

  private static boolean makesClosure(Form form) {
    if (form instanceof Lambda) {
      return true;
    }
    for (Form child : Forms.children(form)) {
      if (makesClosure(child)) {
        return true;
      }
    }
    return false;
  }

  /** Starts copying a body. That of {@code ((lambda ...) ...)} is moved, so it costs nothing. */
  void enter(Lambda lambda, Form.Clause clause, boolean moved) {
    if (moved) {
      return;
    }
    copying.merge(lambda, 1, Integer::sum);
    if (asksToBeSpecialized(clause)) {
      // Each call in the copy has a budget of its own, like one that the user wrote.
      outerDepths.push(depth);
      depth = 0;
    } else {
      depth++;
    }
  }

  void leave(Lambda lambda, Form.Clause clause, boolean moved) {
    if (moved) {
      return;
    }
    copying.merge(lambda, -1, Integer::sum);
    if (asksToBeSpecialized(clause)) {
      // The copy uses up the budget of any call around it, lest small wrappers multiply it.
      depth = outerDepths.pop();
      spent = BUDGET_PER_CALL;
    } else {
      depth--;
    }
  }
}
