package dev.tagalong.tests;

import static dev.tagalong.tests.RandomExpressions.ARITHMETIC;
import static dev.tagalong.tests.RandomExpressions.CONTROL;
import static dev.tagalong.tests.RandomExpressions.DATA;
import static dev.tagalong.tests.RandomExpressions.join;

import dev.tagalong.tests.RandomExpressions.Place;
import dev.tagalong.tests.RandomExpressions.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a program of a few scenes. Each runs some code on one kind of value until it is hot, then
 * on other kinds, and shows its results all along. The procedures under test are named {@code
 * hot0}, {@code hot1} and so on.
 */
final class RandomProgram {
  /** More than it takes for a procedure, and for one run of a loop, to leave the interpreter. */
  private static final int HOT_CALLS = 400;

  private static final int HOT_ITERATIONS = 2300;

  /** What a procedure of {@code a} and {@code b} has at hand; repeats are picked more often. */
  private static final List<Place> PARAMETERS =
      join(
          Stream.of("a", "b", "a", "b", "a", "b", "global").map(Place::variable).toList(),
          List.of(new Place("(setting)", "(setting %s)")));

  /** The places that {@link #hotLoop} has at hand. */
  private static final List<Place> LOOP_PLACES =
      List.of(
          Place.variable("local"),
          Place.variable("global"),
          new Place("(vector-ref row (remainder i 5))", "(vector-set! row (remainder i 5) %s)"),
          new Place("(vector-ref row (remainder i 3))", "(vector-set! row 1 %s)"),
          new Place("(vector-ref spare 2)", "(vector-fill! spare %s 1 4)"),
          new Place("(car pair)", "(set-car! pair %s)"),
          new Place("(cdr pair)", "(set-cdr! pair %s)"),
          new Place("(point-x point)", "(set-point-x! point %s)"),
          new Place("(point-y point)", "(set-point-y! point %s)"),
          new Place("((car cell))", "((cdr cell) %s)"));

  private final Random random;
  private final RandomExpressions expressions;
  private final StringBuilder text = new StringBuilder();

  /** Templates that call the procedures defined so far. */
  private final List<String> calls = new ArrayList<>();

  private int scenes;

  /** The kind of value on which the current scene gets hot. */
  private RandomValues usual = RandomValues.FLOATS;

  private RandomProgram(long seed) {
    // Neighbouring seeds would give the same first numbers.
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    expressions = new RandomExpressions(random);
  }

  static String generate(long seed) {
    RandomProgram program = new RandomProgram(seed);
    program.hotProcedure(ARITHMETIC);
    program.hotLoop(ARITHMETIC);
    program.hotProcedure(join(ARITHMETIC, DATA));
    program.hotLoop(join(ARITHMETIC, join(DATA, CONTROL)));
    program.hotProcedure(join(ARITHMETIC, CONTROL));
    program.tightLoop();
    program.dataAndKnownCalls();
    for (int i = 0; i < 6; i++) {
      program.coldProcedure();
    }
    return InProcess.source(InProcess.SCHEME.resolve("reference/random-prologue.scm"))
            .getCharacters()
        + "(define global 0)\n"
        + program.text;
  }

  /** Defines the scene's inputs, as {@code pools} and its number, and returns that number. */
  private int startScene() {
    usual = random.nextInt(4) > 0 ? RandomValues.FLOATS : RandomValues.SMALL_INTEGERS;
    RandomValues second = random.nextBoolean() ? anyKind() : RandomValues.ODD_FLOATS;
    text.append(
        "\n(define pools%d (vector\n  %s\n  %s\n  %s))\n"
            .formatted(scenes, pool(usual, usual), pool(usual, second), lastPool()));
    return scenes++;
  }

  private String lastPool() {
    RandomValues other =
        usual == RandomValues.FLOATS ? RandomValues.SMALL_INTEGERS : RandomValues.FLOATS;
    return random.nextBoolean() ? pool(other, other) : pool(anyKind(), anyKind());
  }

  private RandomValues anyKind() {
    return expressions.pick(List.of(RandomValues.values()));
  }

  private String pool(RandomValues some, RandomValues others) {
    return Stream.generate(() -> literal(random.nextBoolean() ? some : others))
        .limit(7 + random.nextInt(7))
        .collect(Collectors.joining(" ", "(vector ", ")"));
  }

  private String literal(RandomValues kind) {
    return expressions.pick(kind.literals());
  }

  /** Its literals are mostly of the usual kind, so that code can stay specialised. */
  private Scope scope(List<String> templates, List<Place> places) {
    List<String> literals = new ArrayList<>(usual.literals());
    if (random.nextBoolean()) {
      literals.add(literal(anyKind()));
    }
    return new Scope(templates, literals, places, List.of());
  }

  private void hotProcedure(List<String> templates) {
    int scene = startScene();
    String template =
        """
        (define (hot# a b) ([+|-] ([+|*] a $e) ([-|/] $e b)))
        (do ((i 0 (+ i 1))) ((= i %2$d))
          (set! global (feed pools# %1$d (+ i 2)))
          (setting (feed pools# %1$d (+ i 5)))
          (show (attempt (lambda () (hot# (feed pools# %1$d i) (feed pools# %1$d (+ i (remainder i 3))))))))
        """
            .formatted(HOT_CALLS, HOT_CALLS * 3 + 50);
    add(template, scene, 2, scope(join(templates, calls), PARAMETERS));
    if (calls.size() < 2) {
      calls.add("(tame (hot" + scene + " $e $e))");
    }
  }

  /**
   * A loop whose variables and data are refilled every few steps, so that no NaN hides what
   * follows. After an error it goes on from a later step.
   */
  private void hotLoop(List<String> templates) {
    int scene = startScene();
    Place x = Place.variable("x");
    Place y = Place.variable("y");
    List<Place> places = Stream.generate(() -> expressions.pick(LOOP_PLACES)).limit(3).toList();
    String refill =
        places.stream()
            .map(place -> place.store().formatted("input"))
            .collect(Collectors.joining(" "));
    String template =
        """
        (define reached# 0)
        (define (hot# start first)
          (let* ((local first)
                 (row [(make-vector 5 first)|(vector first first first first first)|(vector-map values (make-vector 5 first))])
                 (spare [(make-vector 5 first)|(vector-copy row)|(list->vector (vector->list row))|(make-vector 5 0)])
                 (pair (cons first first))
                 (point (make-point first first))
                 (cell (let ((held first)) (cons (lambda () held) (lambda (new) (set! held new))))))
            (set! global first)
            (setting first)
            (let loop ((i start) (x first) (y first))
              (set! reached# i)
              (when (= (remainder i 41) 0)
                [|(vector-copy! spare 1 row 0 3)|(vector-copy! row 0 spare 2 4)]
                (show (list x y local global pair (point-x point) (point-y point) ((car cell))
                            (equal? row spare) (vector-append row spare))))
              (cond ((>= i %2$d) (list x y))
                    ((= (remainder i 6) 0)
                     (let ((input (feed pools# %1$d i)))
                       %3$s
                       (loop (+ i 1) input [y|input|(feed pools# %1$d (+ i 1))])))
                    (else $s (loop (+ i 1) [(tame $e)|(+ x %4$s)|y] (tame $e)))))))
        (do ((start 0 (+ reached# 23))) ((>= start %2$d))
          (show (attempt (lambda () (hot# start (feed pools# %1$d start))))))
        """
            .formatted(HOT_ITERATIONS, HOT_ITERATIONS * 3 + 200, refill, literal(usual));
    add(template, scene, 2, scope(templates, join(places, List.of(x, y, x, y))));
  }

  /** A loop that calls nothing, into which another kind of value drops while it runs. */
  private void tightLoop() {
    int scene = startScene();
    String template =
        """
        (define (hot# start intruder)
          (let ((row (make-vector 7 start)))
            (do ((i 0 (+ i 1))
                 (x start (if (= i %2$d) intruder ([+|-] [x|(vector-ref row (remainder i 7))] %3$s)))
                 (y start ([+|-|max|min] y ([*|/|+|-] x [i|%4$s|start]))))
                ((= i %1$d) (list x y row))
              [|(vector-set! row (remainder i 7) x)|(vector-set! row (remainder i 7) (+ x i))])))
        (do ((i 0 (+ i 1))) ((= i 6))
          (show (attempt (lambda () (hot# (feed pools# 3 i) (feed pools# 2 i))))))
        """
            .formatted(HOT_ITERATIONS + 20, HOT_ITERATIONS, literal(usual), literal(usual));
    add(template, scene, 0, scope(List.of(), List.of()));
  }

  /**
   * Fields, vectors, captured variables and the arguments and results of known calls. They hold one
   * kind until they are hot, and the data made by then are read again when they have held others.
   */
  private void dataAndKnownCalls() {
    int scene = startScene();
    String template =
        """
        (define-record-type body# (make-body# x y z) body#? (x x# set-x#!) (y y# set-y#!) (z z# set-z#!))
        (define (down# a b n)
          (if (= n 0) [a|b|(cons a b)] (up# [b|(tame $e)] a (- n 1) (list n))))
        (define (up# a b n . rest)
          (let ((result (down# [a|(tame $e)] b n)))
            [result|(if (pair? result) (car result) result)|(if (= n 1) b result)]))
        (define (hot# a b)
          (let ((body (make-body# a [b|a|%3$s] [a|'tag|%3$s]))
                (row (make-vector [3|20] [0|a|%3$s]))
                (sum [0|a|%3$s]))
            (do ((i 0 (+ i 1))) ((= i [3|(vector-length row)]))
              (vector-set! row i [a|(if (= i 2) b a)])
              (set! sum (tame (+ sum (vector-ref row i)))))
            (list body row (lambda (new) (let ((old sum)) (set! sum new) (list a old))))))
        (define (change# kept a)
          (let ((body (car kept)) (row (cadr kept)))
            (let ((before (list (x# body) (y# body) (z# body) (vector-ref row 1) (vector-ref row 2))))
              [(set-x#! body a)|(set-y#! body a)]
              (vector-set! row [0|1|2] a)
              (append before ((car (cddr kept)) a)))))
        (define kept# (make-vector 9 0))
        (do ((i 0 (+ i 1))) ((= i %2$d))
          (show (attempt (lambda ()
            (let ((a (feed pools# %1$d i)) (b (feed pools# %1$d (+ i 1))))
              (when (or (< i 9) (> (remainder i 9) 2)) (vector-set! kept# (remainder i 9) (hot# a b)))
              (list (change# (vector-ref kept# (remainder (* i i) (min 9 (+ i 1)))) b)
                    (down# a b 3)))))))
        """
            .formatted(HOT_CALLS, HOT_CALLS * 3 + 50, literal(usual));
    add(template, scene, 1, scope(ARITHMETIC, PARAMETERS.subList(0, 2)));
  }

  /** Deeply nested control, which tries the optimizer more than the tiers. */
  private void coldProcedure() {
    int scene = startScene();
    String template =
        """
        (define (cold# a b) (list $e $e))
        (do ((i 0 (+ i 1))) ((= i 15))
          (set! global (feed pools# 7 (+ i 2)))
          (show (attempt (lambda () (cold# (feed pools# 7 i) (feed pools# 5 (+ i 1)))))))
        """;
    List<String> templates = join(join(DATA, calls), join(CONTROL, CONTROL));
    add(template, scene, 3, scope(templates, PARAMETERS));
  }

  private void add(String template, int scene, int depth, Scope scope) {
    text.append(expressions.fill(template.replace("#", Integer.toString(scene)), depth, scope));
  }
}
