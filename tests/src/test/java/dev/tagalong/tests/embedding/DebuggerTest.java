package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SourceElement;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Chrome debugger relies on, through Truffle's own debugger API. */
class DebuggerTest extends WithContext {
  private static final String ORBIT =
      """
      (define (energy mass speed)
        (let ((half (* 0.5 mass))
              (label "kinetic"))
          (* half speed speed)))
      (define (total speeds)
        (let loop ((rest speeds) (sum 0.))
          (if (null? rest)
              sum
              (loop (cdr rest)
                    (+ sum (energy 3. (car rest)))))))
      (list (total '(1. 2.)))
      """;

  private final List<String> stops = new ArrayList<>();
  private String encoding = "self1";
  private String result;

  /** Runs a program, and notes what {@code look} makes of each stop. */
  private List<String> debug(
      String program, Consumer<DebuggerSession> setUp, Function<SuspendedEvent, String> look) {
    open(builder().option("scheme.optimize", "false").option("scheme.floats", encoding));
    try (DebuggerSession session =
        Debugger.find(context().getEngine())
            .startSession(
                event -> stops.add(look.apply(event)),
                SourceElement.ROOT,
                SourceElement.STATEMENT)) {
      setUp.accept(session);
      result = context().eval(source(program)).toString();
    }
    return stops;
  }

  private List<String> breakAt(int line, String program, Function<SuspendedEvent, String> look) {
    return debug(program, session -> session.install(breakpoint(program, line)), look);
  }

  private static Source source(String program) {
    return Source.newBuilder("scheme", program, "program.scm").buildLiteral();
  }

  private static Breakpoint breakpoint(String program, int line) {
    return Breakpoint.newBuilder(source(program).getURI()).lineIs(line).build();
  }

  private static String locals(DebugStackFrame frame) {
    return StreamSupport.stream(frame.getScope().getDeclaredValues().spliterator(), false)
        .map(value -> value.getName() + "=" + value.toDisplayString())
        .collect(Collectors.joining(" "));
  }

  private static String place(SuspendedEvent event) {
    return event.getTopStackFrame().getName() + ":" + event.getSourceSection().getStartLine();
  }

  @ParameterizedTest
  @ValueSource(strings = {"self1", "nan", "wide", "boxed", "jvm"})
  void aBreakpointShowsDecodedLocalsInEveryFrame(String floats) {
    encoding = floats;
    breakAt(
        4,
        ORBIT,
        event -> {
          List<String> frames = new ArrayList<>();
          for (DebugStackFrame frame : event.getStackFrames()) {
            if (!frame.isInternal()) {
              int line = frame.getSourceSection().getStartLine();
              frames.add(frame.getName() + ":" + line + " " + locals(frame));
            }
          }
          return String.join(" | ", frames);
        });
    assertEquals(
        List.of(
            "energy:4 mass=3.0 speed=1.0 half=1.5 label=\"kinetic\""
                + " | total:10 speeds=(1.0 2.0) rest=(1.0 2.0) sum=0.0 | top level:11 ",
            "energy:4 mass=3.0 speed=2.0 half=1.5 label=\"kinetic\""
                + " | total:10 speeds=(1.0 2.0) rest=(2.0) sum=1.5 | top level:11 "),
        stops);
    assertEquals("(7.5)", result);
  }

  @Test
  void capturedAndAssignedVariablesAreShownAndFinishedScopesAreNot() {
    String program =
        """
        (define (counter step)
          (let ((count 0) (unused 'x))
            (lambda (times)
              (let ((gone 1)) (set! count (+ count gone)))
              (let ((times (* times step)))
                (cons count times)))))
        ((counter 2.5) 2)
        """;
    assertEquals(
        List.of("count=1 step=2.5 times=5.0"),
        breakAt(6, program, event -> locals(event.getTopStackFrame())));
  }

  @Test
  void steppingGoesIntoOverAndOutOfCalls() {
    String program =
        """
        (define (double x)
          (* 2 x))
        (define (run)
          (let* ((a (double 1))
                 (b (double a))
                 (c (double b)))
            (+ a b c)))
        (list (run))
        """;
    List<Consumer<SuspendedEvent>> moves =
        new ArrayList<>(
            List.of(
                event -> event.prepareStepOver(1),
                event -> event.prepareStepInto(1),
                event -> event.prepareStepOut(1),
                event -> event.prepareStepOver(1),
                event -> event.prepareStepOver(1),
                SuspendedEvent::prepareContinue));
    breakAt(
        4,
        program,
        event -> {
          moves.removeFirst().accept(event);
          DebugValue returned = event.getReturnValue();
          return place(event) + (returned == null ? "" : " gives " + returned.toDisplayString());
        });
    assertEquals(List.of("run:4", "run:5", "double:1", "run:5 gives 4", "run:6", "run:7"), stops);
    assertEquals("(14)", result);
  }

  @Test
  void aFrameEvaluatesExpressionsAndAssignments() {
    breakAt(
        4,
        ORBIT,
        event -> {
          DebugStackFrame frame = event.getTopStackFrame();
          assertThrows(DebugException.class, () -> frame.eval("(car half)"));
          frame.eval("(set! speed (+ speed 1))");
          frame.getScope().getDeclaredValue("half").set(frame.eval("10"));
          return frame.eval("(list label (map sqrt (list (* speed speed))))").toDisplayString();
        });
    assertEquals(List.of("(\"kinetic\" (2.0))", "(\"kinetic\" (3.0))"), stops);
    assertEquals("(130.0)", result);
  }

  @Test
  void aConditionalBreakpointStopsOnlyWhenItHolds() {
    Breakpoint conditional = breakpoint(ORBIT, 4);
    conditional.setCondition("(> speed 1.5)");
    debug(
        ORBIT,
        session -> session.install(conditional),
        event -> event.getTopStackFrame().eval("speed").toDisplayString());
    assertEquals(List.of("2.0"), stops);
  }

  @Test
  void localsSurviveDeepRecursionAndReentry() {
    String program =
        """
        (define again #f)
        (define (deep n) (if (= n 0) 0 (+ 1 (deep (- n 1)))))
        (define (run tag)
          (let* ((depth (deep 20000))
                 (turn (call/cc (lambda (k) (set! again k) 0))))
            (if (< turn 2)
                (again (+ turn 1))
                depth)))
        (run 'dead)
        """;
    assertEquals(
        List.of("tag=dead depth=20000 turn=0", "tag=dead depth=20000 turn=1"),
        breakAt(7, program, event -> locals(event.getTopStackFrame())));
    assertEquals("20000", result);
  }

  @Test
  void steppingAndEvaluatingEverywhereChangesNoResult() {
    String program =
        """
        (define (walk tree yield)
          (cond ((pair? tree) (walk (car tree) yield) (walk (cdr tree) yield))
                ((number? tree) (call/cc (lambda (resume) (yield tree resume))))))
        (define seen '())
        (guard (e (#t (cons e seen)))
          (walk '(1.5 (2 3))
                (lambda (leaf resume)
                  (do ((i 0 (+ i 1))) ((= i 2)) (set! seen (cons leaf seen)))
                  (resume #f)))
          (raise 'done))
        """;
    debug(
        program,
        DebuggerSession::suspendNextExecution,
        event -> {
          event.prepareStepInto(1);
          try {
            return event.getTopStackFrame().eval("(call/cc (lambda (k) (k 9)))").toDisplayString();
          } catch (DebugException refused) {
            return refused.getMessage();
          }
        });
    assertEquals("(done 3 3 2 2 1.5 1.5)", result);
    assertTrue(stops.removeAll(List.of("9")));
    stops.removeAll(List.of("cannot evaluate while the stack is unwinding; take a step first"));
    assertEquals(List.of(), stops);
  }

  @Test
  void theTopScopeHoldsTheDefinitions() {
    breakAt(
        8,
        ORBIT,
        event -> {
          DebugValue energy = event.getSession().getTopScope("scheme").getDeclaredValue("energy");
          assertFalse(energy.isNull());
          return energy.toDisplayString();
        });
    assertEquals(List.of("#<procedure energy>"), stops);
  }
}
