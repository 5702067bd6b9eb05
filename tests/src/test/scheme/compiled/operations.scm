;; Applies each builtin that bytecode has in line to awkward operands, as variables and as constants,
;; for its value and as a test. BytecodeTest compares the output with the interpreter's.

(import (scheme base) (scheme cxr) (scheme eval) (scheme write))

(define names (environment '(scheme base) '(scheme cxr) '(srfi 151)))

(define edges
  (apply append
         (map (lambda (bits) (let ((n (expt 2 bits))) (list (- n 1) n (- n) (- -1 n))))
              '(31 47 49 60))))

(define constants `(0 1 -7 64 ,(- (expt 2 47) 1) ,(- (expt 2 60)) 1.5 #\a a ()))

(define (operands)
  (append edges
          constants
          (list -1 2 13 -63 -64 (expt 2 70) 1/2 0. -0. +nan.0 (- +nan.0) 1e-80 5e-324 #t #f
                (string #\a #\b) (vector 1 'b) (vector 1 2) (bytevector 1 2)
                (list (list 1) 2 3) (cons 1 2))))

(define (outcome thunk)
  (guard (e (#t (cons (error-object-message e) (error-object-irritants e))))
    (let ((result (thunk)))
      (if (and (exact-integer? result) (> (abs result) (expt 2 200))) 'huge result))))

(define (try form each)
  (let ((operate (eval `(lambda (x y) (list ,form (if ,form 1 0))) names)))
    (for-each (lambda (x)
                (write (cons form (each (lambda (y) (outcome (lambda () (operate x y)))))))
                (newline))
              (operands))))

(define (unary form) (try form (lambda (apply-to) (apply-to 0))))
(define (binary form) (try form (lambda (apply-to) (map apply-to (operands)))))

(for-each (lambda (name) (unary `(,name x)))
          '(- abs square zero? positive? negative? odd? even? not null? pair? symbol? string?
            vector? procedure? eof-object? char? boolean? number? real? integer? exact-integer?
            car cdr caar cadr cddr caddr list vector char->integer integer->char string-length
            vector-length length bitwise-not exact floor ceiling round truncate exact? inexact?))

(for-each (lambda (name)
            (binary `(,name x y))
            (for-each (lambda (constant)
                        (unary `(,name x ',constant))
                        (unary `(,name ',constant x)))
                      constants))
          '(+ - * / = < <= > >= min max quotient remainder modulo floor-quotient bitwise-and
            bitwise-ior bitwise-xor eqv? vector-ref string-ref bytevector-u8-ref char<?))

(for-each binary
          '((cons x y)
            (vector x y)
            (memq x y)
            (assv x y)
            (memv x (list 'a y x))
            (assq x (list (cons y 0) (cons x y)))
            (arithmetic-shift x (if (and (exact-integer? y) (< -70 y 70)) y 3))
            (make-vector (if (and (exact-integer? x) (> x 70)) 2 x) y)
            (let ((v (vector 1 2))) (vector-set! v x y) v)
            (let ((p (if (pair? x) (cons 0 0) x))) (set-car! p y) (set-cdr! p y) p)
            (let-values (((a b) (if (pair? x) (apply values (list-copy x)) (values x y)))) (list b a))))

(display "done\n")
