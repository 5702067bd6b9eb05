package dev.tagalong.expander;

import dev.tagalong.runtime.SchemeError;
import java.util.List;

/** The syntax that the expander itself implements, with the shape of each form. */
enum Keyword implements Meaning {
  QUOTE("quote", 1, 1, "datum"),
  QUASIQUOTE("quasiquote", 1, 1, "template"),
  LAMBDA("lambda", 2, "formals body ..."),
  CASE_LAMBDA("case-lambda", 0, "(formals body ...) ..."),
  IF("if", 2, 3, "test consequent [alternative]"),
  SET("set!", 2, 2, "variable expression"),
  BEGIN("begin", 0, "form ..."),
  LET("let", 2, "[name] ((variable init) ...) body ..."),
  LET_STAR("let*", 2, "((variable init) ...) body ..."),
  LETREC("letrec", 2, "((variable init) ...) body ..."),
  LETREC_STAR("letrec*", 2, "((variable init) ...) body ..."),
  LET_VALUES("let-values", 2, "((formals init) ...) body ..."),
  LET_STAR_VALUES("let*-values", 2, "((formals init) ...) body ..."),
  LET_SYNTAX("let-syntax", 2, "((keyword transformer) ...) body ..."),
  LETREC_SYNTAX("letrec-syntax", 2, "((keyword transformer) ...) body ..."),
  DO("do", 2, "((variable init [step]) ...) (test result ...) command ..."),
  COND("cond", 0, "(test expression ...) ... [(else expression ...)]"),
  CASE("case", 1, "key ((datum ...) expression ...) ... [(else expression ...)]"),
  AND("and", 0, "test ..."),
  OR("or", 0, "test ..."),
  WHEN("when", 2, "test expression ..."),
  UNLESS("unless", 2, "test expression ..."),
  GUARD("guard", 2, "(variable clause ...) body ..."),
  PARAMETERIZE("parameterize", 2, "((parameter value) ...) body ..."),
  DELAY("delay", 1, 1, "expression"),
  DELAY_FORCE("delay-force", 1, 1, "expression"),
  DEFINE("define", 2, "variable expression) or (define (name formal ...) body ..."),
  DEFINE_VALUES("define-values", 2, 2, "formals expression"),
  DEFINE_SYNTAX("define-syntax", 2, 2, "keyword (syntax-rules ...)"),
  DEFINE_RECORD_TYPE(
      "define-record-type",
      3,
      "name (constructor field ...) predicate (field accessor [modifier]) ..."),
  SYNTAX_RULES("syntax-rules", 1, "[ellipsis] (literal ...) (pattern template) ..."),
  SYNTAX_ERROR("syntax-error", 1, "\"message\" irritant ..."),
  /** For bundled macros: {@code (file . line)} of the use that the user wrote, or else false. */
  PLACE_OF_USE("%place-of-use", 0, 0, ""),
  INCLUDE("include", 1, "\"file\" ..."),
  INCLUDE_CI("include-ci", 1, "\"file\" ..."),
  COND_EXPAND("cond-expand", 0, "(requirement form ...) ... [(else form ...)]"),
  UNQUOTE("unquote", 1, 1, "expression"),
  UNQUOTE_SPLICING("unquote-splicing", 1, 1, "expression"),
  ELSE("else", 0, ""),
  ARROW("=>", 0, ""),
  ELLIPSIS("...", 0, ""),
  UNDERSCORE("_", 0, "");

  final String spelling;
  private final int fewestOperands;
  private final int mostOperands;
  private final String usage;

  Keyword(String spelling, int fewestOperands, String usage) {
    this(spelling, fewestOperands, Integer.MAX_VALUE, usage);
  }

  Keyword(String spelling, int fewestOperands, int mostOperands, String usage) {
    this.spelling = spelling;
    this.fewestOperands = fewestOperands;
    this.mostOperands = mostOperands;
    this.usage = usage;
  }

  /** What follows this keyword in the form, checked for number. */
  List<Syntax> operands(SyntaxPair form) {
    return parts(form.isList() ? form.cdr() : form, form, fewestOperands, mostOperands);
  }

  /** The elements of a list inside a use of this keyword, checked for number. */
  List<Syntax> parts(Syntax list, int fewest, int most) {
    return parts(list, list, fewest, most);
  }

  List<Syntax> parts(Syntax list, int fewest) {
    return parts(list, list, fewest, Integer.MAX_VALUE);
  }

  private List<Syntax> parts(Syntax list, Syntax culprit, int fewest, int most) {
    List<Syntax> parts = list.isList() ? list.elements() : null;
    if (parts == null || parts.size() < fewest || parts.size() > most) {
      throw malformed(culprit);
    }
    return parts;
  }

  Identifier identifier(Syntax part) {
    if (part instanceof Identifier identifier) {
      return identifier;
    }
    throw part.error(spelling + ": expected an identifier");
  }

  SchemeError malformed(Syntax culprit) {
    return culprit.error(spelling + ": expected (" + spelling + " " + usage + ")");
  }

  /** Whether the code is this auxiliary keyword. Its bare name will do where that is unbound. */
  boolean isAt(Syntax syntax, Scope scope) {
    if (!(syntax instanceof Identifier identifier)) {
      return false;
    }
    Meaning meaning = scope.resolve(identifier);
    return meaning == this || (meaning instanceof Unbound && identifier.name().equals(spelling));
  }
}
