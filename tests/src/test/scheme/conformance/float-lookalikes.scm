;; Under wide a float's word is its bits, so a tiny float can have the word of any other value.
;; Each procedure first gets used to the values that the floats look like.
(import (scheme base) (srfi 69) (tagalong-test check))

(define originals (list 0 1 #f #t '(pair) '() (if #f #f) (eof-object) #\a))
(define lookalikes (map (lambda (word) (* word 5e-324)) '(0 8 1 9 17 25 41 49 57 24945)))

(define (on-lookalikes f)
  (define (try x) (guard (e (#t 'error)) (f x)))
  (do ((i 0 (+ i 1))) ((= i 30)) (for-each try originals))
  (do ((i 0 (+ i 1)) (results #f (map try lookalikes))) ((= i 15) results)))

(define-syntax check-all
  (syntax-rules ()
    ((_ x expected expression ...)
     (begin (check (map (lambda (x) expected) lookalikes) (on-lookalikes (lambda (x) expression)))
            ...))))

(define-record-type box (make-box content) box? (content content set-content!))
(define global 0)
(define (same x) x)
(set! same same)

(check-all x #f
  (or (not x) (null? x) (pair? x) (boolean? x) (char? x) (eof-object? x) (exact-integer? x))
  (or (eq? x 0) (eq? x #t) (eqv? x #\a) (eqv? (length '(1)) x))
  (let loop ((rest originals)) (and (pair? rest) (or (eqv? (car rest) x) (eqv? x (car rest)) (loop (cdr rest)))))
  (or (memv x originals) (member x originals))
  (list? (cons 1 x))
  (null? (cdr (same (cons 'key x))))
  (not (vector-ref (same (vector 'key x)) 1)))

(check-all x 'error
  (vector-ref '#(1 2) x) (char->integer x) (car x) (memq 1 x) (map + '(1) '(1) x)
  (list->string (list x)) (apply list x) (x))

(check-all x x
  (same x)
  (+ x 0)
  (car (memv x lookalikes))
  (begin (set! global x) (set! global x) (same 0) global)
  (letrec ((get (lambda () y)) (y (same x))) ((same get)))
  (let ((y #f)) ((same (lambda () (set! y x)))) y)
  (let loop ((y '()) (i 0)) (if (= i 2) y (loop (and (or (= i 1) (null? y)) x) (+ i 1))))
  (call/cc (lambda (k) ((same k) x)))
  (call-with-values (lambda () (same (values 0 x))) (lambda (a b) b))
  (apply (lambda (a . rest) (car rest)) (list 0 x))
  (let ((b (make-box x))) (set-content! b (content (same b))) (content b))
  (let ((table (make-hash-table eqv?))) (hash-table-set! table x x) (hash-table-ref table x))
  (vector-ref (vector-copy (make-vector 2 x)) 1)
  (let ((v (make-vector 2 #f))) (vector-set! v 0 'key) (vector-set! v 1 x) (cadr (vector->list v))))

(check-all x (list x x 'key x 1 x x 1)
  (let* ((p (cons 'key x)) (first (cdr p)))
    (set-car! p x)
    (let ((second (cdr (same p))) (q (same (cons x 1))))
      (set-car! p 'key)
      (set-cdr! p x)
      (let ((third (car p)) (fourth (cdr p)) (fifth (cdr q)))
        (set-cdr! q x)
        (set-cdr! p 1)
        (set-car! p x)
        (list first second third fourth fifth (cdr q) (car p) (cdr p))))))

(check-report)
