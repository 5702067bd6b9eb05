;; Threads that keep to their own elements, fields and objects lose nothing.
(import (scheme base) (scheme eval) (scheme lazy) (scheme read) (scheme write) (srfi 18) (tagalong-test check))

(define (on-each-thread count work)
  (map thread-join!
       (do ((id 0 (+ id 1)) (threads '() (cons (thread-start! (make-thread (lambda () (work id)))) threads)))
           ((= id count) (reverse threads)))))

(define (tabulate count make)
  (do ((i (- count 1) (- i 1)) (made '() (cons (make i) made))) ((< i 0) made)))

;; Two threads go through the same new objects. Each waits for the other now and then, so that they
;; often reach one together. Gives the objects that `right?` refuses afterwards.
(define (spoilt make write! right?)
  (let ((objects (tabulate 3000 make))
        (progress (vector 0 0))
        (lock (make-mutex)))
    (define (meet id count)
      (mutex-lock! lock)
      (vector-set! progress id count)
      (let ((other (vector-ref progress (- 1 id))))
        (mutex-unlock! lock)
        (when (< other count) (meet id count))))
    (on-each-thread 2 (lambda (id)
                        (do ((rest objects (cdr rest)) (count 0 (+ count 1))) ((null? rest))
                          (when (zero? (remainder count 300)) (meet id count))
                          (write! (car rest) id))))
    (do ((rest objects (cdr rest)) (wrong '() (if (right? (car rest)) wrong (cons (car rest) wrong))))
        ((null? rest) wrong))))

(define (check-vectors initial a b)
  (let ((expected (list->vector (tabulate 16 (lambda (i) (if (even? i) a b))))))
    (check '() (spoilt (lambda (i) (make-vector 16 initial))
                       (lambda (v id)
                         (do ((i id (+ i 2))) ((>= i 16)) (vector-set! v i (if (= id 0) a b))))
                       (lambda (v) (and (equal? v expected) (equal? (vector-copy v) expected)))))))

(for-each (lambda (initial)
            (check-vectors initial 1.5 'object)
            (check-vectors initial 1e300 7)
            (check-vectors initial 8 2.5))
          '(0.0 0 object))

(define-record-type point (make-point x y z) point? (x x set-x!) (y y set-y!) (z z set-z!))

(check '() (spoilt (lambda (i) (make-point 0.0 0.0 0.0))
                   (lambda (p id) (if (= id 0) (set-x! p 'x) (begin (set-y! p 'y) (set-z! p 1.5))))
                   (lambda (p) (equal? (list (x p) (y p) (z p)) '(x y 1.5)))))

;; A vector that has outgrown its floats among threads does all that any other does.
(check '#(a a 2 0.5 "s" 2)
       (let ((v (make-vector 6 0.5)))
         (vector-set! v 2 2)
         (vector-fill! v 'a 0 2)
         (vector-copy! v 4 (vector "s"))
         (vector-copy! v 5 v 2 3)
         (vector-append (vector-copy v 0 3) (vector-map values (vector-copy v 3)))))

;; Threads that force one promise all get the same value.
(define (from n) (delay-force (delay (cons n (from (+ n 1))))))
(define (walk stream count) (if (= count 0) (force stream) (walk (cdr (force stream)) (- count 1))))
(check '(#t 100000)
       (let* ((stream (from 0))
              (ends (on-each-thread 2 (lambda (id) (walk stream 100000)))))
         (list (apply eq? ends) (caar ends))))

;; Symbols, ports, eval and libraries are shared.
(define (symbols id) (tabulate 2000 (lambda (i) (string->symbol (number->string (* i 7919) 16)))))
(check #t (apply equal? (on-each-thread 2 symbols)))

(check (make-list 2000 '(a "b" 1.5))
       (let ((out (open-output-string)))
         (on-each-thread 4 (lambda (id) (tabulate 500 (lambda (i) (write '(a "b" 1.5) out)))))
         (let ((in (open-input-string (get-output-string out))))
           (apply append (on-each-thread 4 (lambda (id) (tabulate 500 (lambda (i) (read in)))))))))

(check '(4950 4951 4952 4953)
       (on-each-thread 4 (lambda (id)
                           (eval `(fold + ,id (iota 100)) (environment '(scheme base) '(srfi 1))))))

;; Code changes tier, and is compiled again for new types, while other threads run it.
(define (add-up step count) (do ((i 0 (+ i 1)) (sum 0 (+ sum step))) ((= i count) sum)))
(define (depth step n) (if (= n 0) 0 (+ step (depth step (- n 1)))))
(check '(60000 30000.0 20000 60000000000000000000000)
       (on-each-thread 4 (lambda (id)
                           (let ((step (list-ref '(1 0.5 1/3 1000000000000000000) id)))
                             (apply + (tabulate 100 (lambda (i) (+ (add-up step 500) (depth step 100)))))))))

(check-report)
