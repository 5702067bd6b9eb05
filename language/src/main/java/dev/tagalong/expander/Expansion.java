package dev.tagalong.expander;

import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.ir.Form;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands the expressions of one unit into core forms, and knows which procedure it is in. */
final class Expansion {
  final Budget budget = new Budget();
  final Origin origin;

  /** Null for the prelude, which belongs to no context. */
  private final @Nullable Workspace workspace;

  private @Nullable String procedure;
  private int procedureDepth;

  Expansion(Values values, @Nullable Workspace workspace) {
    this.origin = new Origin(values);
    this.workspace = workspace;
  }

  /** Forgets a form whose expansion failed half way, and gives the next a full budget. */
  void restart(Syntax topLevelForm) {
    budget.restart(topLevelForm);
    procedure = null;
    procedureDepth = 0;
  }

  Site site(Syntax syntax) {
    return new Site(syntax.section, procedure, null);
  }

  /** Whether the code at hand runs when something is called, not when its top-level form runs. */
  boolean inProcedure() {
    return procedureDepth > 0;
  }

  Form expand(Syntax syntax, Scope scope) {
    return expand(syntax, scope, null);
  }

  /** If the expression is a lambda, it gets the name. */
  Form expand(Syntax expression, Scope scope, @Nullable String name) {
    budget.enter();
    Syntax syntax = expandMacros(expression, scope);
    Form result;
    if (syntax instanceof Identifier identifier) {
      result = reference(identifier, scope);
    } else if (syntax instanceof SyntaxPair form) {
      result =
          headOf(form, scope) instanceof Keyword keyword
              ? special(keyword, form, scope, name)
              : call(form, scope);
    } else if (syntax.isNil()) {
      throw syntax.error("() is not an expression; write '() for the empty list");
    } else {
      result = new Form.Constant(syntax.datum());
    }
    budget.leave();
    return result;
  }

  List<Form> expandAll(List<Syntax> expressions, Scope scope) {
    List<Form> forms = new ArrayList<>(expressions.size());
    for (Syntax expression : expressions) {
      forms.add(expand(expression, scope));
    }
    return forms;
  }

  Form sequence(List<Syntax> expressions, Scope scope) {
    return Forms.sequence(expandAll(expressions, scope));
  }

  /** Definitions and expressions, in a scope of their own. */
  Form body(List<Syntax> forms, Scope scope, Syntax owner) {
    return new Body(this, scope.inner()).expand(forms, owner);
  }

  /** Rewrites the code until it is no macro use; its parts may still be. */
  Syntax expandMacros(Syntax syntax, Scope scope) {
    Syntax result = syntax;
    while (result instanceof SyntaxPair use && headOf(use, scope) instanceof Macro macro) {
      budget.spendOnMacro(use);
      result = macro.transform(use, scope, origin, budget);
    }
    return result;
  }

  static @Nullable Meaning headOf(SyntaxPair form, Scope scope) {
    return form.car() instanceof Identifier head ? scope.resolve(head) : null;
  }

  /** What {@code define-syntax} and its kin bind a keyword to. */
  Meaning transformer(Syntax specification, Scope scope) {
    Syntax syntax = expandMacros(specification, scope);
    if (syntax instanceof SyntaxPair form && headOf(form, scope) == Keyword.SYNTAX_RULES) {
      return SyntaxRules.compile(form, scope, budget);
    }
    Meaning meaning = syntax instanceof Identifier other ? scope.resolve(other) : null;
    if (meaning instanceof Macro || meaning instanceof Keyword) {
      return meaning;
    }
    throw syntax.error("expected (syntax-rules ...), which is the only kind of macro transformer");
  }

  /** The forms that {@code begin}, {@code include} or {@code cond-expand} stands for. */
  List<Syntax> spliced(Keyword keyword, SyntaxPair form) {
    List<Syntax> operands = keyword.operands(form);
    if (keyword == Keyword.BEGIN) {
      return operands;
    } else if (workspace == null) {
      throw form.error(keyword.spelling + " is not available in the prelude");
    }
    return keyword == Keyword.COND_EXPAND
        ? Features.select(operands, workspace.libraries)
        : workspace.include(operands, keyword == Keyword.INCLUDE_CI);
  }

  Form lambda(
      @Nullable String name,
      Syntax formals,
      List<Syntax> body,
      Scope scope,
      Keyword keyword,
      Syntax form) {
    return new Form.Lambda(
        name,
        List.of(clause(name, Formals.parse(formals, keyword), body, scope, form)),
        site(form));
  }

  /** The sites in a clause without a name bear that of the procedure around it. */
  Form.Clause clause(
      @Nullable String name, Formals formals, List<Syntax> body, Scope scope, Syntax form) {
    String outer = procedure;
    procedure = name != null ? name : outer;
    procedureDepth++;
    Scope inner = scope.inner();
    Form.Clause clause =
        new Form.Clause(formals.declareIn(inner), formals.hasRest(), body(body, inner, form));
    procedureDepth--;
    procedure = outer;
    return clause;
  }

  /** An expression that runs at some later time. */
  Form postponed(Syntax expression, Scope scope) {
    procedureDepth++;
    Form form = expand(expression, scope);
    procedureDepth--;
    return form;
  }

  private Form reference(Identifier identifier, Scope scope) {
    Meaning meaning = scope.resolve(identifier);
    Form reference = Forms.reference(meaning, site(identifier));
    if (reference == null) {
      throw identifier.error(identifier.name() + " is syntax, and cannot be used as a value");
    }
    noteReference(meaning, scope);
    return reference;
  }

  void noteReference(Meaning meaning, Scope scope) {
    if (workspace != null) {
      workspace.noteReference(meaning, scope);
    }
  }

  private Form call(SyntaxPair form, Scope scope) {
    if (!form.isList()) {
      throw form.error("a procedure call must be a proper list");
    }
    List<Syntax> operands = form.cdr().elements();
    Meaning head = headOf(form, scope);
    if (head instanceof Meaning.Unbound) {
      return callOfUnbound(form, operands, scope);
    }
    // Given its environment, eval cannot reach the program's own variables.
    Form operator =
        head instanceof Meaning.SystemProcedure system
                && system.name().equals("eval")
                && operands.size() == 2
            ? new Form.SystemRef(system.name())
            : expand(form.car(), scope);
    return new Form.Call(operator, expandAll(operands, scope), site(form));
  }

  /**
   * The operator may be a macro that was not imported, so it takes the blame before its operands.
   */
  private Form callOfUnbound(SyntaxPair form, List<Syntax> operands, Scope scope) {
    if (TopLevelForms.isDeclaration(form)) {
      throw form.error(form.headName() + " is allowed only at the top level of a program");
    }
    try {
      Form call = new Form.Call(expand(form.car(), scope), expandAll(operands, scope), site(form));
      return new Form.Sequence(List.of(expand(form.car(), scope), call));
    } catch (SchemeError error) {
      String exporter =
          workspace == null ? null : workspace.system.bundled.exporterOf(form.headName());
      throw exporter == null
          ? error
          : error.withHint(form.headName() + " is unbound here; add (import " + exporter + ")");
    }
  }

  private Form special(Keyword keyword, SyntaxPair form, Scope scope, @Nullable String name) {
    List<Syntax> operands = keyword.operands(form);
    SpecialForm use = new SpecialForm(this, keyword, form, operands, scope);
    return switch (keyword) {
      case QUOTE -> new Form.Constant(operands.getFirst().datum());
      case QUASIQUOTE -> Quasiquote.expand(use);
      case LAMBDA -> lambda(name, operands.getFirst(), use.from(1), scope, keyword, form);
      case CASE_LAMBDA -> BindingForms.caseLambda(use, name);
      case SET -> Assignment.expand(use);
      case BEGIN, INCLUDE, INCLUDE_CI, COND_EXPAND -> sequence(spliced(keyword, form), scope);
      case LET ->
          operands.getFirst() instanceof Identifier loop
              ? Loops.namedLet(use, loop)
              : BindingForms.let(use);
      case LET_STAR -> BindingForms.letStar(use);
      case LETREC, LETREC_STAR -> BindingForms.letrec(use);
      case LET_VALUES, LET_STAR_VALUES -> BindingForms.letValues(use);
      case LET_SYNTAX, LETREC_SYNTAX -> BindingForms.letSyntax(use);
      case DO -> Loops.doLoop(use);
      case IF ->
          new Form.If(
              use.expand(0),
              use.expand(1),
              operands.size() == 3 ? use.expand(2) : Forms.UNSPECIFIED);
      case WHEN -> new Form.If(use.expand(0), sequence(use.from(1), scope), Forms.UNSPECIFIED);
      case UNLESS -> new Form.If(use.expand(0), Forms.UNSPECIFIED, sequence(use.from(1), scope));
      case AND -> Conditionals.and(use);
      case OR -> Conditionals.or(use);
      case COND -> Conditionals.cond(use, operands, scope, Forms.UNSPECIFIED);
      case CASE -> Conditionals.caseOf(use);
      case GUARD -> ControlForms.guard(use);
      case PARAMETERIZE -> ControlForms.parameterize(use);
      case DELAY, DELAY_FORCE -> ControlForms.delay(use);
      case PLACE_OF_USE -> new Form.Constant(fileAndLine(Budget.outermost(form)));
      case SYNTAX_ERROR -> throw syntaxError(form);
      case DEFINE, DEFINE_VALUES, DEFINE_SYNTAX, DEFINE_RECORD_TYPE ->
          throw form.error(
              keyword.spelling
                  + ": a definition is allowed only at the top level or in a body, not as an expression");
      case UNQUOTE, UNQUOTE_SPLICING ->
          throw form.error(keyword.spelling + " is allowed only inside a quasiquote");
      case SYNTAX_RULES, ELSE, ARROW, ELLIPSIS, UNDERSCORE ->
          throw form.error(keyword.spelling + " is out of place here");
    };
  }

  private Object fileAndLine(@Nullable SourceSection place) {
    if (place == null || place.getSource().isInternal()) {
      return false;
    }
    return origin.values.cons(
        SchemeString.literal(place.getSource().getName()), (long) place.getStartLine());
  }

  /** The error that a {@code syntax-error} form asks for, placed at the user's macro use. */
  static SchemeError syntaxError(SyntaxPair form) {
    List<Syntax> operands = Keyword.SYNTAX_ERROR.operands(form);
    return operands.getFirst().datum() instanceof SchemeString
        ? requestedError(form, operands)
        : Keyword.SYNTAX_ERROR.malformed(form);
  }

  /** An error whose message, if it has one, and irritants stand in the code. */
  static SchemeError requestedError(SyntaxPair form, List<Syntax> operands) {
    List<Object> irritants = new ArrayList<>();
    for (Syntax operand : operands) {
      irritants.add(operand.datum());
    }
    String message =
        !irritants.isEmpty() && irritants.getFirst() instanceof SchemeString
            ? irritants.removeFirst().toString()
            : "error";
    return SchemeError.of(ErrorObject.Kind.SYNTAX, message, irritants.toArray())
        .in(null)
        .at(Budget.outermost(form));
  }
}
