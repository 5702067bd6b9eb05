package dev.tagalong.eval;

import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Variable;
import dev.tagalong.runtime.CompoundNumber;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A top-level form without the constants that have identity, so that its code holds nothing of one
 * context or one run, and a quoted list that one run changes is still as written in the next.
 */
final class Template {
  /** The constants taken out, in the order that {@link #maker} wants them. */
  final List<Object> literals = new ArrayList<>();

  /**
   * A procedure from a vector of the literals to a procedure of no arguments that runs the form.
   */
  final Form.Lambda maker;

  private final Variable vector = new Variable("");
  private final Predicate<Object> isTakenOut;

  Template(Form form, @Nullable SourceSection section) {
    this(form, section, constant -> !isPlain(constant));
  }

  Template(Form form, @Nullable SourceSection section, Predicate<Object> isTakenOut) {
    this.isTakenOut = isTakenOut;
    Form.Clause run = new Form.Clause(List.of(), false, lift(form));
    Form step = new Form.Lambda("top level", List.of(run), new Site(section, null, null));
    Form.Clause make = new Form.Clause(List.of(vector), false, step);
    maker = new Form.Lambda(null, List.of(make), Site.UNKNOWN);
  }

  private Form lift(Form form) {
    if (!(form instanceof Form.Constant constant) || !isTakenOut.test(constant.value())) {
      return Forms.map(form, this::lift);
    }
    Form index = new Form.Constant((long) literals.size());
    literals.add(constant.value());
    return new Form.Primitive(
        "vector-ref", List.of(new Form.LocalRef(vector, Site.UNKNOWN), index), Site.UNKNOWN);
  }

  private static boolean isPlain(Object value) {
    return value instanceof Number
        || value instanceof CompoundNumber
        || value instanceof Boolean
        || value instanceof Symbol
        || value instanceof SchemeChar
        || value instanceof Special;
  }
}
