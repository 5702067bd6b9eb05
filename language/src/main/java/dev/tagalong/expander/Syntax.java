package dev.tagalong.expander;

import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of code: a datum whose parts have positions and whose identifiers may be renamed. */
abstract sealed class Syntax permits Identifier, Literal, SyntaxPair, SyntaxVector {
  /** Null in code that was given to {@code eval}. */
  final @Nullable SourceSection section;

  Syntax(@Nullable SourceSection section) {
    this.section = section;
  }

  /** The boxed datum that {@code quote} makes of this. */
  abstract Object datum();

  boolean isNil() {
    return false;
  }

  /** Whether this is a proper list. */
  boolean isList() {
    return isNil();
  }

  /** The name of this identifier, or the empty string for anything else. */
  String name() {
    return "";
  }

  /** The name of the identifier that starts this list, or the empty string. */
  String headName() {
    return "";
  }

  /** The user's macro use that this came out of, if that is known. */
  @Nullable SourceSection macroUse() {
    return null;
  }

  /** The elements of a proper list; anything else is a syntax error. */
  final List<Syntax> elements() {
    if (!isList()) {
      throw error("expected a proper list");
    }
    List<Syntax> elements = new ArrayList<>();
    for (Syntax rest = this; rest instanceof SyntaxPair pair; rest = pair.cdr()) {
      elements.add(pair.car());
    }
    return elements;
  }

  /** A syntax error here. Without a position to show, it shows the code. */
  final SchemeError error(String message) {
    if (section == null) {
      return SchemeError.of(ErrorObject.Kind.SYNTAX, message + ", in", datum()).in(null);
    }
    SchemeError error = SchemeError.of(ErrorObject.Kind.SYNTAX, message).in(null).at(section);
    SourceSection use = macroUse();
    return use == null || use.equals(section)
        ? error
        : error.withHint("this comes from the macro use at " + Site.position(use));
  }
}
