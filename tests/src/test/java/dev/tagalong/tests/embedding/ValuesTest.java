package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.ByteSequence;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scheme values as Java sees them, and Java values as Scheme does. */
class ValuesTest extends WithContext {
  @Test
  void proceduresAreExecutable() {
    assertEquals(6, eval("+").execute(1, 2L, (byte) 3).asInt());
    assertEquals(2.5, eval("max").as(DoubleBinaryOperator.class).applyAsDouble(1, 2.5));
    assertEquals("(1 2 3)", eval("(lambda all all)").execute(1, (short) 2, 3).toString());
    Value square = eval("(define (sq x) (* x x)) sq");
    assertEquals(
        "sq: expected 1 argument, but got 2",
        assertThrows(PolyglotException.class, () -> square.execute(1, 2)).getMessage());
    assertFalse(eval("'sq").canExecute());
  }

  @ParameterizedTest
  @ValueSource(strings = {"self1", "wide", "nan", "nun", "boxed"})
  void numbersCrossWithoutLoss(String encoding) {
    open(builder().option("scheme.floats", encoding));
    Value through = eval("(lambda (x) (vector-ref (vector x) 0))");
    for (long n : new long[] {0, -1, 1L << 47, 1L << 60, Long.MIN_VALUE, Long.MAX_VALUE}) {
      assertEquals(n, through.execute(n).asLong());
    }
    for (double x : new double[] {-0.0, 1e-300, Double.MIN_VALUE, Double.NEGATIVE_INFINITY, 3}) {
      assertEquals(x, through.execute(x).asDouble());
    }
    BigInteger huge = BigInteger.TEN.pow(30).add(BigInteger.ONE);
    assertEquals(huge.negate(), eval("-").execute(huge).asBigInteger());
    assertTrue(eval("eqv?").execute(BigInteger.TWO, 2).asBoolean());
    assertEquals("(2.0 0.5 2)", eval("list").execute(2.0, 0.5f, 2).toString());
  }

  @Test
  void aNumberFitsOnlyTheTypesThatHoldItExactly() {
    assertFalse(eval("(+ (expt 2 70) 1)").fitsInDouble());
    assertFalse(eval("(expt 2 70)").fitsInLong());
    assertFalse(eval("(expt 2 7000)").fitsInDouble());
    assertEquals(0x1p70, eval("(expt 2 70)").asDouble());
    assertEquals(0.25, eval("1/4").asDouble());
    Value third = eval("1/3");
    assertThrows(ClassCastException.class, third::asDouble);
    assertEquals(3, third.getMember("denominator").asInt());
    assertEquals("1", eval("*").execute(third, 3).toString());
    assertEquals(-2.5, eval("1-2.5i").getMember("imaginary").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"self1", "self4", "nan", "nun", "ruby", "spur", "wide", "jvm"})
  void aNanCannotPoseAsAnotherValue(String encoding) {
    open(builder().option("scheme.floats", encoding));
    Value isNan =
        eval(
            "(import (tagalong host) (srfi 4))"
                + "(define (ok? x) (and (inexact? x) (nan? x) (nan? (+ x 1.)) (not (pair? x))))"
                + "(define-record-type box (make-box x) box? (x unbox))"
                + "ok?");
    Value places = eval("(list (vector 0) (list 0) (make-box 0) (f64vector 0.))");
    Value placesHoldNans =
        eval(
            "(lambda (p f a) (and (ok? (vector-ref (car p) 0)) (ok? (caadr p)) (ok? (unbox (caddr"
                + " p))) (ok? (f64vector-ref (cadddr p) 0)) (ok? global) (ok? (f)) (ok? (host-ref a"
                + " 0))))");
    for (long top : new long[] {0x7ff8, 0x7ff1, 0x7fff, 0xfff9, 0xfffc, 0xfffe, 0xffff}) {
      for (long low : new long[] {1, 0x40, 0x41, 0xffff_ffff_ffffL}) {
        double nan = Double.longBitsToDouble(top << 48 | low);
        assertTrue(isNan.execute(nan).asBoolean());
        places.getArrayElement(0).setArrayElement(0, nan);
        places.getArrayElement(1).setArrayElement(0, nan);
        places.getArrayElement(2).putMember("x", nan);
        places.getArrayElement(3).setArrayElement(0, nan);
        define("global", nan);
        ProxyExecutable function = unused -> nan;
        assertTrue(placesHoldNans.execute(places, function, ProxyArray.fromArray(nan)).asBoolean());
      }
    }
    assertTrue(isNan.execute(Float.intBitsToFloat(-1)).asBoolean());
  }

  @Test
  void textCrossesWithoutLoss() {
    for (String text : List.of("", "λ\0", "a😀b", "\uD83D", "\uDE00x\uD83D")) {
      assertEquals(text, eval("string-copy").execute(text).asString());
    }
    assertEquals(3, eval("string-length").execute("a😀b").asInt());
    assertEquals("😀", eval("#\\x1F600").asString());
    assertEquals(0x1F600, eval("char->integer").execute(eval("#\\x1F600")).asInt());
    assertEquals("#\\A", eval("char-upcase").execute('a').toString());
    assertEquals("name", eval("'name").asString());
    assertTrue(eval("symbol?").execute(eval("'name")).asBoolean());
  }

  @Test
  void vectorsAndListsAreLiveArrays() {
    for (String make : List.of("vector", "list", "bytevector", "s32vector")) {
      Value array = eval("(import (srfi 4)) (define a (" + make + " 1 2 3)) a");
      array.setArrayElement(2, 200);
      assertArrayEquals(new int[] {1, 2, 200}, array.as(int[].class));
      assertTrue(eval("a").toString().endsWith("(1 2 200)"));
      assertThrows(ArrayIndexOutOfBoundsException.class, () -> array.getArrayElement(3));
      assertThrows(ArrayIndexOutOfBoundsException.class, () -> array.setArrayElement(-1, 0));
    }
    assertThrows(ClassCastException.class, () -> eval("a").setArrayElement(0, "text"));
    assertThrows(ClassCastException.class, () -> eval("(bytevector 0)").setArrayElement(0, 256));
    assertEquals(List.of(), eval("'()").as(List.class));
    assertEquals(List.of(1L, "b"), eval("(values 1 'b)").as(List.class));

    Value list = eval("(define l (list 1 2 3)) l");
    assertEquals(3, list.getArrayElement(2).asInt());
    eval("(set-cdr! l (list 5 6))");
    assertEquals(List.of(1L, 5L, 6L), list.as(List.class));
    long[] large = eval("(make-list 200000 7)").as(long[].class);
    assertEquals(7, large[199_999]);
  }

  @Test
  void aBytevectorIsAlsoABuffer() {
    Value bytes = eval("(bytevector 1 255 0 0)");
    assertArrayEquals(new byte[] {1, -1, 0, 0}, bytes.as(ByteSequence.class).toByteArray());
    assertEquals(0xff01, bytes.readBufferInt(ByteOrder.LITTLE_ENDIAN, 0));
    assertThrows(
        IndexOutOfBoundsException.class, () -> bytes.readBufferInt(ByteOrder.BIG_ENDIAN, 1));
  }

  @Test
  void dottedAndCircularListsArePairsAndNotArrays() {
    Value dotted = eval("'(1 2 . 3)");
    assertFalse(dotted.hasArrayElements());
    assertEquals(3, dotted.getMember("cdr").getMember("cdr").asInt());
    Value ring = eval("(let ((l (list 1))) (set-cdr! l l) l)");
    assertFalse(ring.hasArrayElements());
    assertEquals(ring, ring.getMember("cdr"));
    assertEquals("#0=(1 . #0#)", ring.toString());
    eval("set-cdr!").execute(ring, eval("'()"));
    assertEquals(1, ring.getArraySize());
  }

  @Test
  void recordsHaveMembers() {
    Value point =
        eval("(define-record-type <point> (point x y) point? (x px) (y py)) (point 1 2.5)");
    assertEquals(Map.of("x", 1L, "y", 2.5), Map.copyOf((Map<?, ?>) point.as(Map.class)));
    point.putMember("x", "moved");
    assertEquals("moved", eval("px").execute(point).asString());
    assertNull(point.getMember("z"));
    assertThrows(RuntimeException.class, () -> point.putMember("z", 0));
    assertTrue(point.getMetaObject().isMetaInstance(eval("(point 0 0)")));
    assertFalse(point.getMetaObject().isMetaInstance(1));
  }

  @Test
  void valuesPrintAsWriteDoesAndNameTheirType() {
    Map.of(
            "#t",
            "boolean",
            "+inf.0",
            "float",
            "\"a\\n\"",
            "string",
            "#\\a",
            "char",
            "|a b|",
            "symbol",
            "(1)",
            "pair",
            "#(1)",
            "vector",
            "1/2",
            "ratio",
            "7",
            "integer")
        .forEach(
            (text, type) -> {
              assertWrites(text, "'" + text);
              assertEquals(type, eval("'" + text).getMetaObject().getMetaSimpleName());
            });
    assertTrue(eval("(if #f #f)").isNull());
    assertTrue(eval("(values)").isNull());
  }

  @Test
  void identityIsKeptInBothDirections() {
    Value text = eval("(define s (make-string 2 #\\a)) s");
    assertEquals(text, eval("s"));
    assertEquals(text.hashCode(), eval("s").hashCode());
    assertNotEquals(text, eval("(string-copy s)"));
    assertTrue(eval("(lambda (x) (eq? x s))").execute(text).asBoolean());

    Object host = new Object();
    define("kept", host);
    Value isKept = eval("(lambda (x) (eq? x kept))");
    assertTrue(isKept.execute(host).asBoolean());
    assertFalse(isKept.execute(new Object()).asBoolean());
    assertEquals(host, eval("kept").asHostObject());
  }

  @Test
  void topLevelBindingsCanBeReadWrittenAndRemoved() {
    Value bindings = context().getBindings("scheme");
    eval("(define (scaled x) (* x rate))");
    assertEquals(Set.of("scaled"), bindings.getMemberKeys());
    for (int rate = 1; rate < 5; rate++) {
      bindings.putMember("rate", rate);
      assertEquals(10 * rate, bindings.invokeMember("scaled", 10).asInt());
    }
    assertTrue(bindings.getMember("map").canExecute());
    assertFalse(bindings.hasMember("if"));
    assertTrue(bindings.removeMember("rate"));
    assertFails("unbound variable: rate", "(scaled 1)");
    bindings.putMember("car", 5);
    assertWrites("5", "car");
  }

  @Test
  void removingABindingUncoversWhatItShadowed() {
    Value bindings = context().getBindings("scheme");
    eval("(import (only (srfi 1) last) (rename (only (scheme base) car) (car head)))");
    for (String name : List.of("max", "when", "last", "head")) {
      bindings.putMember(name, 1);
      bindings.putMember(name, 2);
      assertWrites("2", name);
      assertTrue(bindings.removeMember(name));
      eval("(define " + name + " 3)");
      assertTrue(bindings.removeMember(name));
    }
    assertWrites("(2 1 4 3)", "(list (max 1 2) (when #t 1) (last '(3 4)) (head '(3 4)))");
    assertEquals(Set.of(), bindings.getMemberKeys());

    bindings.putMember("min", 0);
    eval("(define (smallest) min)");
    bindings.removeMember("min");
    assertWrites("1", "((smallest) 1 2)");
  }

  @Test
  void theRecordsOfBundledLibrariesKeepTheirFieldsToThemselves() {
    eval("(import (srfi 27) (srfi 113) (srfi 128))");
    for (String code : List.of("(make-random-source)", "(bag (make-default-comparator) 1)")) {
      assertFalse(eval(code).hasMembers(), code);
    }
  }
}
