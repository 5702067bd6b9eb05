package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an element of each kind of data takes under each layout, with compact object headers. */
class HeapLayoutTest {
  private static final int COUNT = 20_000;

  private static final String DEFINITIONS =
      """
      (define-record-type box (make-box content) box? (content content))
      (define-record-type triple (make-triple x y z) triple? (x x) (y y) (z z))
      (define (fill! v make) (do ((i 0 (+ i 1))) ((= i (vector-length v)) v) (vector-set! v i (make i))))
      (define (gather n make) (do ((i 0 (+ i 1)) (all '() (cons (make i) all))) ((= i n) all)))
      (define (float i) (+ i .5))
      (define (fixnum i) (+ i 1000))
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (gather n float)                                       | 24 | 24 | 40 | 32 | 32
          (gather n fixnum)                                      | 24 | 24 | 24 | 32 | 32
          (gather n (lambda (i) #t))                             | 24 | 24 | 24 | 16 | 16
          (gather n (lambda (i) (cons 'key (float i))))          | 48 | 48 | 64 | 48 | 48
          (gather n (lambda (i) (cons (float i) (fixnum i))))    | 64 | 64 | 64 | 64 | 64
          (gather n (lambda (i) (cons (float i) (float i))))     | 64 | 64 | 80 | 64 | 64
          (gather n (lambda (i) (make-box (float i))))           | 48 | 48 | 64 | 48 | 48
          (gather n (lambda (i) (let ((x (float i))) (lambda () x)))) | 48 | 48 | 64 | 48 | 48
          (fill! (make-vector n 0.) float)                       |  8 | 12 | 20 | 20 |  8
          (fill! (make-vector n 0) fixnum)                       |  8 |  8 |  8 | 20 |  8
          (fill! (make-vector n 'none) float)                    | 12 | 12 | 20 | 20 | 20
          (gather n (lambda (i) (vector 'a 'b 'c 'd 'e)))        | 72 | 72 | 72 | 64 | 64
          """)
  void bytesPerElement(String expression, int self1, int wide, int boxed, int jvm, int jvmArrays) {
    assertEquals(self1, allocatedPerElement("self1", expression), 1);
    assertEquals(self1, allocatedPerElement("nan", expression), 1);
    assertEquals(wide, allocatedPerElement("wide", expression), 1);
    assertEquals(boxed, allocatedPerElement("boxed", expression), 1);
    assertEquals(jvm, allocatedPerElement("jvm", expression), 1);
    assertEquals(jvmArrays, allocatedPerElement("jvm-arrays", expression), 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (gather n (lambda (i) (make-triple (float i) 1. (float i))))  | 64 | 56
          (gather n (lambda (i) (make-triple (float i) 'tag (float i)))) | 64 | 48
          (gather n (lambda (i) (let ((x (float i))) (lambda () x))))   | 48 | 40
          (fill! (make-vector n 0.) float)                              |  8 |  8
          """)
  void rawFloatsTakeTheSameRoomUnderEveryEncoding(String expression, int inWords, int inBoxes) {
    for (String floats : List.of("self1", "nan", "wide", "boxed")) {
      assertEquals(inWords, allocatedPerElement(floats, "all", expression), 1, floats);
    }
    assertEquals(inBoxes, allocatedPerElement("jvm", "all", expression), 1);
  }

  @Test
  void aRawVectorKeepsItsElementsWhenItChangesItsStorage() {
    String program =
        """
        (define (show v) (write v) (write (vector-copy v 1)) (write (vector-append v #(7))))
        (let ((v (make-vector 3 0)))
          (vector-set! v 0 1.5) (show v)
          (vector-set! v 1 -0.) (show v)
          (vector-copy! v 1 v 0 2) (show v)
          (vector-set! v 0 0) (show v))
        (let ((v (make-vector 3 0))) (vector-set! v 0 1.5) (vector-set! v 2 2.5) (show v))
        (let ((v (make-vector 3 #f)) (w (make-vector 3 '())))
          (vector-set! v 0 'a) (vector-set! w 2 'b) (show v)
          (vector-copy! v 1 v 0 2) (vector-set! v 0 #f) (show v)
          (vector-copy! v 0 w 1) (show v)
          (vector-fill! w 0. 1 2) (show w))
        (let ((v (vector 0 2 0))) (vector-set! v 0 1.5) (show v))
        (let ((v (vector 1 2 3))) (vector-set! v 1 (expt 2 62)) (show v) (vector-fill! v #\\x) (show v))
        (let ((v (vector 1. 2. 3.))) (vector-copy! v 1 #(4 5)) (show v))
        (let ((v (make-vector 20 #f)))
          (do ((i 0 (+ i 1))) ((= i 3)) (vector-set! v i (* i 1e200)) (show v))
          (vector-copy! v 2 v 0 4) (show v)
          (vector-fill! v .5) (show v)
          (vector-fill! v 'x 3 5) (show v))
        (let ((v (make-vector 20 0)))
          (vector-fill! v 1.5 0 4) (show v)
          (vector-fill! v 2.5) (show v)
          (vector-set! v 0 #t) (show v))
        """;
    Source source = Source.create("scheme", program);
    String expected = InProcess.transcript(InProcess.builder("self1", "locals"), source);
    assertEquals(expected, InProcess.transcript(InProcess.builder("jvm-arrays", "locals"), source));
    for (String floats : InProcess.LAYOUTS) {
      assertEquals(
          expected, InProcess.transcript(InProcess.builder(floats, "all"), source), floats);
    }
  }

  private static double allocatedPerElement(String floats, String expression) {
    return allocatedPerElement(floats, "locals", expression);
  }

  private static double allocatedPerElement(String floats, String level, String expression) {
    try (Context context = InProcess.builder(floats, level).build()) {
      Value build = context.eval("scheme", DEFINITIONS + "(lambda (n) " + expression + ")");
      return (double) InProcess.leastAllocation(build, COUNT) / COUNT;
    }
  }
}
