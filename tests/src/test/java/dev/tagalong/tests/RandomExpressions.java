package dev.tagalong.tests;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes terminating expressions by filling in templates. In a template,
 *
 * <ul>
 *   <li>{@code $e} is an expression, {@code $t} a test, and {@code $n} a small integer;
 *   <li>{@code $v} and {@code $w} are new variables, and {@code $k} and {@code $j} other new names;
 *   <li>{@code $V} is an expression that may use {@code $v}, and {@code $W} one that may use both;
 *   <li>{@code $K} is one that may escape to {@code $k}, and {@code $R} one that may store its
 *       continuation in {@code $k};
 *   <li>{@code $r} reads a place, and {@code $s} stores something in one;
 *   <li>{@code [a|b]} is one of the alternatives.
 * </ul>
 */
final class RandomExpressions {
  private static final Pattern HOLE = Pattern.compile("\\$\\w|\\[([^]]*)]");

  /** What the compilers keep in registers. */
  static final List<String> ARITHMETIC =
      List.of(
          "([+|-|*] $e $e)",
          "([+|-|*|/] $e $e)",
          "([+|-|*|/|min|max] $e $e)",
          "([+|-|*|/|max] $e $e $e)",
          "([-|abs|inexact|floor|ceiling|round|truncate|square] $e)",
          "(sqrt (abs (inexact $e)))",
          "(if $t $e $e)",
          "(let (($v $e)) $V)",
          "(let (($v $e) ($w $e)) $W)",
          "(begin $s $e)",
          "(do (($j 0 (+ $j 1)) ($v $e (tame $V))) ((= $j 2) $v))");

  static final List<String> DATA =
      List.of(
          "(exact (round $e))",
          "([quotient|remainder|modulo] (integer $e) (integer $e))",
          "([car|cdr] (cons $e $e))",
          "([point-x|point-y] (make-point $e $e))",
          "(vector-ref (vector $e $e) [0|1|1|2])",
          "((car (list (lambda ($v) $V))) $e)",
          "(let* (($v $e) ($j (list (lambda () $V)))) (set! $v $e) ((car $j)))",
          "(apply [+|*|max] (map (lambda ($v) $V) (list $e $r)))",
          "(vector-ref (vector-map (lambda ($v) $V) (vector $e $r)) [0|1])",
          "(let $j (($k (list $e $r))) (if (null? $k) $e (+ (car $k) ($j (cdr $k)))))",
          "(cadr (let $j (($k (list $e $r))) (if (null? $k) '() (cons (- (car $k)) ($j (cdr $k))))))",
          "(let $j (($k 3) ($v $e)) (if (< $k 1) [$v|$r] ([+|-|/] ($j (- $k 1) $r) ($j (- $k 2) $v))))",
          "(let-values ((($v $w) (values $e $e))) $W)",
          "(let-values ((($v $w) (if $t (values $e $r) (values $r $e [||$r])))) $W)",
          "(let-values ((($v $w) ([floor/|truncate/] (integer $e) (integer $e)))) $W)",
          "(call-with-values (lambda () (values $e $e)) [+|-|(lambda ($v . $k) (car $k))])",
          "(let () (define $v $e) (define ($j) $V) (define $w $V) (- ($j) $W))",
          "([letrec|letrec*] (($v $e) ($j (lambda () $v)) ($w $e)) (- $W ($j)))",
          "(let () (define ($k) ($j)) (define $v (if $t ($k) $e)) (define ($j) $e) (+ $V ($k)))");

  static final List<String> CONTROL =
      List.of(
          "(call/cc (lambda ($k) $K))",
          "(call/cc (lambda ($k) (/ $e $e $K)))",
          "(let (($k #f) ($j 0)) (let (($v $R)) (set! $j (+ $j 1)) (if (and $k (< $j 3)) ($k (tame $V)) $v)))",
          // A closure from an earlier return of an initialiser shows whose variable it has.
          "(let (($k #f) ($j #f)) ([let|let*|letrec|letrec*] (($v $R) ($w $R))"
              + " (if (or $j (not $k)) (- $W (if $j ($j) 0)) (begin (set! $j (lambda () (+ $v $w))) ($k $e)))))",
          "(let (($k #f) ($j #f)) ((lambda ($v $w) (set! $v (tame (+ $v 1)))"
              + " (if (or $j (not $k)) $W (begin (set! $j #t) ($k $e)))) $R $R))",
          "(dynamic-wind (lambda () (mark! $n)) (lambda () $e) (lambda () (mark! $n)))",
          "(parameterize ((setting $e)) $e)",
          "(parameterize ((limit $e) (setting $e)) (- $e (limit)))",
          "(begin (mark! $n) $e)",
          "(if $t ([raise|raise-continuable|error \"stop\"] $e) $e)",
          "(guard ($v ((number? $v) $V)) ([+|/|<|vector-ref] [$e|'word] (raise $e)))",
          "(guard ($v ((number? $v) $V)) $e)",
          "(guard ($j ((error-object? $j) $e)) $e)",
          "(with-exception-handler (lambda ($v) (if (number? $v) $V 1)) (lambda () (+ $e (raise-continuable $e))))");

  private static final List<String> TESTS =
      List.of(
          "([<|<=|=|>|>=] $e $e)",
          "([<|>|eqv?|eq?|equal?] $e $e)",
          "(< $e $e $e)",
          "([zero?|number?|exact-integer?] $e)",
          "([and|or] $t (not $t))");

  /** How to read something that holds a value, and how to store the value for {@code %s} in it. */
  record Place(String read, String store) {
    static Place variable(String name) {
      return new Place(name, "(set! " + name + " %s)");
    }
  }

  /**
   * What an expression may be made of.
   *
   * @param jumps templates that use the continuations in scope
   */
  record Scope(
      List<String> templates, List<String> literals, List<Place> places, List<String> jumps) {
    Scope with(Place... more) {
      return new Scope(templates, literals, join(places, List.of(more)), jumps);
    }

    private Scope withJump(String template) {
      return new Scope(templates, literals, places, join(jumps, List.of(template)));
    }
  }

  private final Random random;
  private int names;

  RandomExpressions(Random random) {
    this.random = random;
  }

  static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Fills the holes of a template with expressions that nest at most {@code depth} deep. */
  String fill(String template, int depth, Scope scope) {
    int id = names++;
    Place v = Place.variable("v" + id);
    Place w = Place.variable("w" + id);
    String k = "k" + id;
    String chosen = HOLE.matcher(template).replaceAll(hole -> quote(choose(hole.group())));
    return HOLE.matcher(chosen)
        .replaceAll(
            hole ->
                switch (hole.group().charAt(1)) {
                  case 'e' -> expression(depth, scope);
                  case 'V' -> expression(depth, scope.with(v, v));
                  case 'W' -> expression(depth, scope.with(v, w, v, w));
                  case 'K' -> expression(depth, scope.withJump("(if $t (" + k + " $e) $e)"));
                  case 'R' -> storingContinuation(k, depth, scope);
                  case 't' -> fill(pick(depth > 0 ? TESTS : TESTS.subList(0, 4)), depth - 1, scope);
                  case 'n' -> Integer.toString(2 + random.nextInt(97));
                  case 'r' -> pick(scope.places).read;
                  case 's' ->
                      pick(scope.places).store.formatted(fill("(tame $e)", depth - 1, scope));
                  default -> hole.group().substring(1) + id;
                });
  }

  private String storingContinuation(String name, int depth, Scope scope) {
    String store = "(call/cc (lambda ($k) (set! " + name + " $k) $e))";
    return random.nextBoolean()
        ? fill(store, depth - 1, scope)
        : expression(depth, scope.withJump(store));
  }

  private String choose(String hole) {
    return hole.startsWith("[")
        ? pick(List.of(hole.substring(1, hole.length() - 1).split("\\|", -1)))
        : hole;
  }

  private static String quote(String text) {
    return text.replace("$", "\\$");
  }

  private String expression(int depth, Scope scope) {
    if (depth >= 0 && !scope.jumps.isEmpty() && random.nextInt(3) == 0) {
      return fill(pick(scope.jumps), depth - 1, scope);
    } else if (depth > 0 && random.nextInt(5) > 0) {
      return fill(pick(scope.templates), depth - 1, scope);
    }
    return random.nextInt(4) == 0 ? pick(scope.literals) : pick(scope.places).read;
  }
}
