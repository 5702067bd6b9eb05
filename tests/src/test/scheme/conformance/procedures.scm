;; Tail calls, deep recursion, closures, and the shapes that the optimizer rewrites.
(import (scheme base) (scheme case-lambda) (scheme cxr) (tagalong-test check))

(define (opaque x) (vector-ref (vector x) 0))

(define (ping n) (if (= n 0) 'ping (pong (- n 1))))
(define (pong n) (cond ((= n 0) 'pong) (else (and #t (or #f (when #t (apply ping (list (- n 1)))))))))
(check 'pong (ping 20001))
(check 20000 (let count ((n 20000) (k values)) (if (= n 0) (k 0) (count (- n 1) (lambda (v) (k (+ v 1)))))))
(check 50000 (let f ((n 50000)) (if (= n 0) 0 (+ 1 (f (- n 1))))))
(check 12500. (let f ((x 0.) (n 50000)) (if (= n 0) x (let ((step (+ x .25))) (+ step (f x (- n 1)))))))

;; Loops: parallel assignment, fresh bindings, several labels, exits from nested loops.
(check '(2 3 1) (let turn ((a 1) (b 2) (c 3) (n 4)) (if (= n 0) (list a b c) (turn b c a (- n 1)))))
(check '(2 1 0) (map (lambda (f) (f))
                     (do ((i 0 (+ i 1)) (fs '() (cons (lambda () i) fs))) ((= i 3) fs))))
(check '(12 11 10)
       (map (lambda (f) (f))
            (let loop ((i 0) (fs '()))
              (if (= i 3) fs (loop (+ i 1) (cons (lambda () (set! i (+ i 10)) i) fs))))))
(check #f (letrec ((even? (lambda (n) (if (= n 0) #t (odd? (- n 1)))))
                   (odd? (lambda (n) (if (= n 0) #f (even? (- n 1))))))
            (if (opaque #t) (even? 1001) (odd? 1))))
(check '(2 . 3) (let rows ((i 0))
                  (let columns ((j 0))
                    (cond ((= (* i j) 6) (cons i j)) ((= j 4) (rows (+ i 1))) (else (columns (+ j 1)))))))
(check 'found (if (let search ((xs '(1 2 3))) (and (pair? xs) (or (eqv? (opaque (car xs)) 3) (search (cdr xs)))))
                  'found
                  'missing))

;; Variables that change between floats and other values.
(check 1.5 (let sum ((total 0) (xs '(1 .5))) (if (null? xs) total (sum (+ total (car xs)) (cdr xs)))))
(check '(3. 3 1/2 +inf.0 2305843009213693952)
       (map (lambda (a b) (let ((c (+ a b))) c))
            '(1. 1 1/4 1e308 1152921504606846976)
            '(2. 2 1/4 1e308 1152921504606846976)))
(check '(done . 4.) (let grow ((x 1.) (last #f)) (cond ((symbol? x) (cons x last)) ((> x 3.) (grow 'done x)) (else (grow (* x 2.) x)))))

;; Closures of every size, and ones that refer to each other.
(check '(1 2. "3" 4 5 6 7 8 9. ten)
       ((apply (opaque (lambda (a b c d e f g h i j) (lambda () (list a b c d e f g h i j))))
               '(1 2. "3" 4 5 6 7 8 9. ten))))
(check '(a b) (let ((tag (opaque 'a)))
                (letrec ((first (lambda () (cons tag second))) (second (lambda () (cons 'b first))))
                  (list (car (first)) (car ((cdr (first))))))))
(check 7 (letrec* ((a 1) (f (lambda () (+ a b))) (b 6)) (f)))
(check 1 (letrec ((ones (cons 1 (lambda () ones)))) (car ((cdr ones)))))
(check '(1 2 3) (let ((n 0)) (define (next!) (set! n (+ n 1)) n) (list (next!) (next!) (next!))))
(check '(1 2 2) (let ((x 1)) (list x (begin (set! x 2) x) x)))
(check '(1 . 9) (let ((p (list 1))) (let ((old (car p))) (cons old (begin (set-car! p 9) (car p))))))
(check '(none one (2 3)) (let ((f (case-lambda (() 'none) ((a) 'one) ((a . rest) rest)))) (list (f) (f 1) (f 1 2 3))))

(define (version n) (if (= n 0) 'old (version (- n 1))))
(define old-version version)
(set! version (lambda (n) 'new))
(check '(old new) (list (old-version 0) (old-version 1)))

(define-record-type wide (make-wide a b c d e f g h i j k) wide? (a wide-a) (b wide-b) (c wide-c) (d wide-d)
  (e wide-e) (f wide-f) (g wide-g) (h wide-h) (i wide-i) (j wide-j) (k wide-k set-wide-k!))
(check '(1 9. "k") (let ((w (make-wide 1 2 3 4 5 6 7 8 9. 10 11))) (set-wide-k! w "k") (list (wide-a w) (wide-i w) (wide-k w))))

;; Pairs, vectors and type tests.
(define (tree depth path) (if (= depth 0) path (cons (tree (- depth 1) (* 2 path)) (tree (- depth 1) (+ (* 2 path) 1)))))
(check '(0 1 2 3) (map (lambda (f) (f (tree 2 0))) (list caar cdar cadr cddr)))
(check '(0 1 2 3 4 5 6 7) (map (lambda (f) (f (tree 3 0))) (list caaar cdaar cadar cddar caadr cdadr caddr cdddr)))
(check '(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
       (map (lambda (f) (f (tree 4 0)))
            (list caaaar cdaaar cadaar cddaar caadar cdadar caddar cdddar
                  caaadr cdaadr cadadr cddadr caaddr cdaddr cadddr cddddr)))
(check '(a . 2.) (let ((p (cons 1 '(2)))) (set-car! p 'a) (set-cdr! p 2.) p))
(check '#(1.5 "s" 0) (let ((v (make-vector 3 1.5))) (vector-set! v 1 "s") (vector-set! v 2 'x) (vector-set! v 2 0) v))
(let ((samples (list '() '(1) 'a "a" '#(1) #\a #f car (eof-object) 1.5 1e-200 7 (expt 2 55)))
      (tests (list null? pair? symbol? string? vector? char? boolean? procedure? eof-object? number?)))
  (check '(1 1 1 1 1 1 1 1 1 1 1 1 1)
         (map (lambda (x) (apply + (map (lambda (test?) (if (test? x) 1 0)) tests))) samples)))

;; No identity test may show which numbers are immediate.
(check '(#t #t #t #t #t #t #t)
       (map (lambda (x) (let ((y (* x (opaque 1)))) (and (eq? x y) (eqv? x y))))
            (list 0. -0. 1e-200 1e200 5e-324 +inf.0 (expt 2 55))))
(check '(#f #t #f) (list (eqv? 0. (opaque -0.)) (eqv? +nan.0 (/ (opaque 0.) 0.)) (eqv? 1. (opaque 1))))

;; Recursion that conses onto its own result
(define (join a b) (if (null? a) b (cons (car a) (join (cdr a) b))))
(check '((1 2 3) (1 2 . 3) 3 ()) (list (join '(1 2) '(3)) (join '(1 2) 3) (join '() 3) (join '() '())))
(let ((tail (list 3)))
  (check #t (eq? tail (cddr (join '(1 2) tail)))))
(check-error (join '(1 . 2) '()))
(define (evens items)
  (cond ((null? items) '())
        ((odd? (car items)) (evens (cdr items)))
        (else (let ((rest (cdr items))) (cons (car items) (evens rest))))))
(check '((2 4) ()) (list (evens '(1 2 3 4 5)) (evens '(1))))
(define (countdown n)
  (if (= n 0) (values) (begin (set! n (- n 1)) (cons n (countdown n)))))
(check '() (call-with-values (lambda () (countdown 0)) list))
(check 1 (cadr (countdown 3)))
;; A list that a continuation comes back to stays as it was first returned.
(let ((again #f) (results '()))
  (define (build n)
    (if (= n 0) '() (cons (call/cc (lambda (k) (when (= n 1) (set! again k)) n)) (build (- n 1)))))
  (let ((built (build 2)))
    (set! results (cons built results))
    (if (null? (cdr results)) (again 'other) (check '((2 other) (2 1)) results))))

(check-report)
