package dev.tagalong.tests.embedding;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Bytevectors and numeric vectors as the arguments of Java methods. */
class ArrayArgumentsTest extends WithContext {
  @BeforeEach
  void openAll() {
    open(builder().allowAllAccess(true));
    eval("(import (tagalong host) (srfi 4)) (define arrays (host-type \"java.util.Arrays\"))");
  }

  @Test
  void eachKindChoosesItsOverload() {
    assertWrites("\"hi\"", "(host-new (host-type \"java.lang.String\") (string->utf8 \"hi\"))");
    assertWrites(
        "\"[-1][-1][a][-2][3][-3][4][-4][0.1][0.1]\"",
        """
        (apply string-append
          (map (lambda (v) (host-invoke arrays 'toString v))
             '(#u8(255) #s8(-1) #u16(97) #s16(-2) #u32(3) #s32(-3) #u64(4) #s64(-4) #f32(0.1) #f64(0.1))))
        """);
    assertWrites("\"[1.5]\"", "((host-ref arrays 'toString) #f64(1.5))");
  }

  @Test
  void javaGetsACopyUnlessTheScriptSharesTheArray() {
    eval("(define v (f64vector 2 1))");
    assertWrites("#f64(2.0 1.0)", "(host-invoke arrays 'sort v) v");
    assertWrites("#f64(1.0 2.0)", "(host-invoke arrays 'sort (f64vector->host v)) v");
    eval("(define b (bytevector 1))");
    assertWrites(
        "#u8(1)",
        "(host-invoke (host-invoke (host-type \"java.nio.ByteBuffer\") 'wrap b) 'put 2) b");
  }

  @Test
  void anOverloadThatTakesAnyObjectComesBeforeAnArray() {
    assertWrites(
        "#f", "(equal? \"a\" (host-invoke (host-type \"java.lang.String\") 'valueOf #u16(97)))");
  }

  @Test
  void aParameterOfAnotherTypeStillGetsTheVector() {
    define("items", new ArrayList<>());
    assertWrites(
        "#t", "(let ((v (bytevector 1))) (host-invoke items 'add v) (eq? v (host-ref items 0)))");
  }

  @Test
  void anArrayPrintsAsItsType() {
    define("given", List.of(new double[0], new String[1][1], new byte[1]));
    assertWrites(
        "(#<foreign double[]> #<foreign java.lang.String[][]> #<foreign byte[]>)",
        "(host->list given)");
  }
}
