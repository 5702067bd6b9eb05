package dev.tagalong.bytecode.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tagalong.runtime.WordPair;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the builder and the passes leave of a graph. */
class GraphPassesTest {
  private final GraphBuilder graph = new GraphBuilder(100);
  private final Op object = graph.parameter(TypeKind.REFERENCE);
  private final Op number = graph.parameter(TypeKind.LONG);
  private final Condition isPair = Condition.instance(object, WordPair.class);

  private String text() {
    return GraphPrinter.print(graph.finish(List.of())).replaceAll(" +;", " ;");
  }

  private Op car() {
    return graph.use(Members.Pair.car, Impact.READS, graph.cast(object, WordPair.class));
  }

  private Op plus(Op value, long addend) {
    return graph.compute(Opcode.LADD, value, graph.longConstant(addend));
  }

  @Test
  void aGuardProvesItsConditionFromThereOn() {
    assertNull(graph.decide(isPair));
    graph.guard(isPair, new Exit(0, List.of(), "miss"));
    graph.enter(graph.loopHead(graph.seal()));
    assertEquals(true, graph.decide(isPair));
    assertEquals(false, graph.decide(Condition.equal(object, graph.object(null))));
  }

  @Test
  void whatOneArmKnowsEndsWhereTheArmsMeet() {
    BasicBlock otherwise = graph.fork(isPair);
    Op sum = plus(number, 1);
    assertEquals(true, graph.decide(isPair));
    BasicBlock then = graph.suspend();
    graph.enter(otherwise);
    assertEquals(false, graph.decide(isPair));
    graph.enter(graph.merge(List.of(then, otherwise)));
    assertNull(graph.decide(isPair));
    assertNotSame(sum, plus(number, 1));
  }

  @Test
  void aReadIsReusedUntilSomethingMayChangeIt() {
    Op car = car();
    Op storage = graph.use(Members.SchemeVector.refs, Impact.READS_STORAGE, object);
    assertSame(car, car());
    graph.assign(Members.Pair.cdr, Impact.WRITES, object, object);
    assertNotSame(car, car());
    assertSame(storage, graph.use(Members.SchemeVector.refs, Impact.READS_STORAGE, object));
    graph.use(Members.Control.settle, Impact.CALLS, object, number);
    assertNotSame(storage, graph.use(Members.SchemeVector.refs, Impact.READS_STORAGE, object));
  }

  @Test
  void aLoopReadsAgainWhatWasReadBeforeIt() {
    Op car = car();
    graph.enter(graph.loopHead(graph.seal()));
    assertNotSame(car, car());
  }

  @Test
  void constantsAreFolded() {
    assertSame(graph.longConstant(5), plus(graph.longConstant(2), 3));
    assertSame(number, plus(number, 0));
    assertEquals(false, graph.decide(Condition.less(graph.longConstant(3), graph.longConstant(2))));
  }

  @Test
  void aFloatNeedNotEqualItself() {
    Op real = graph.parameter(TypeKind.DOUBLE);
    assertNull(graph.decide(Condition.equal(real, real)));
  }

  @Test
  void unusedValuesGoEvenIfALoopCarriesThem() {
    BasicBlock head = graph.loopHead(graph.seal());
    graph.goTo(head, List.of(number, number));
    Op used = graph.parameter(head, TypeKind.LONG);
    Op unused = graph.parameter(head, TypeKind.LONG);
    graph.enter(head);
    car();
    Exit exit = new Exit(0, List.of(used), "miss");
    graph.guard(Condition.less(used, number), exit);
    graph.guard(isPair, exit);
    graph.goTo(head, List.of(plus(used, 1), plus(unused, 2)));
    assertEquals(
        """
        b0(r0, w1):
          goto b1
        b1:
          goto b2(w1)
        loop b2(w2):
          guard w2 < w1 else exit0
          guard r0 is WordPair else exit0
          w3 = ladd(w2, 1)
          goto b2(w3)
        exit0(w2) ; miss
        """,
        text());
  }

  @Test
  void aBlockThatOnlyJumpsIsSkipped() {
    BasicBlock otherwise = graph.fork(isPair);
    graph.assign(Members.Pair.cdr, Impact.WRITES, object, object);
    BasicBlock then = graph.suspend();
    BasicBlock end = graph.merge(List.of(then, otherwise));
    for (BasicBlock source : List.of(then, otherwise)) {
      graph.enter(source);
      graph.goTo(end, List.of());
    }
    graph.enter(end);
    graph.returnValue(number);
    assertEquals(
        """
        b0(r0, w1):
          if r0 is WordPair then b1 else b2
        b1:
          set Pair.cdr(r0, r0)
          goto b2
        b2:
          return(w1)
        """,
        text());
  }

  @Test
  void aGraphStopsGrowingAtItsLimit() {
    assertThrows(TooLarge.class, () -> IntStream.rangeClosed(1, 101).forEach(i -> plus(number, i)));
  }
}
