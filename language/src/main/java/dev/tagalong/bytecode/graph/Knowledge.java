package dev.tagalong.bytecode.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What has been computed and tested on every way to a block, so that nothing is done twice. A type
 * that is proved once thus stays proved, across calls and round loops.
 */
final class Knowledge {
  private final Map<Question, Answer> answers = new HashMap<>();

  /** An operation on operands, with the version of the memory that it reads. */
  private static final class Question {
    final Enum<?> operation;
    final @Nullable Object subject;
    final Op[] operands;
    final int version;

    Question(Enum<?> operation, @Nullable Object subject, Op[] operands, int version) {
      this.operation = operation;
      this.subject = subject;
      this.operands = operands;
      this.version = version;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Question that
          && operation == that.operation
          && version == that.version
          && Objects.equals(subject, that.subject)
          && Arrays.equals(operands, that.operands);
    }

    @Override
    public int hashCode() {
      int hash = operation.hashCode() + 31 * version;
      for (Op operand : operands) {
        hash = 31 * hash + operand.id;
      }
      return hash;
    }
  }

  /** It holds in a block from where it was learnt, and in all that the block dominates. */
  private record Answer(BasicBlock block, Object value, @Nullable Answer earlier) {}

  private @Nullable Object find(Question question, BasicBlock here) {
    for (Answer answer = answers.get(question); answer != null; answer = answer.earlier) {
      if (answer.block.dominates(here)) {
        return answer.value;
      }
    }
    return null;
  }

  private void learn(Question question, BasicBlock here, Object value) {
    answers.put(question, new Answer(here, value, answers.get(question)));
  }

  /** An earlier operation with the same result, or else this one, which is then remembered. */
  Op reuse(Op.Compute op, BasicBlock here) {
    int version =
        op.impact == Impact.NONE
            ? 0
            : op.impact == Impact.READS_STORAGE ? here.storageVersion : here.contentVersion;
    Question question = new Question(op.opcode, op.subject, op.operands, version);
    if (find(question, here) instanceof Op earlier) {
      return earlier;
    }
    learn(question, here, op);
    return op;
  }

  private static Question question(Condition condition) {
    return new Question(condition.test(), condition.type(), condition.operands(), 0);
  }

  /** Whether a condition holds; null if that is not known. */
  @Nullable Boolean decide(Condition condition, BasicBlock here) {
    Boolean outcome = Folding.outcome(condition);
    if (outcome == null) {
      outcome = (Boolean) find(question(condition), here);
    }
    return outcome == null ? null : outcome == condition.sense();
  }

  void assume(Condition condition, BasicBlock here) {
    learn(question(condition), here, condition.sense());
  }
}
