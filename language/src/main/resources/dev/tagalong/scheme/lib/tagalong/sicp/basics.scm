;; Constants, arithmetic, and the tables and processes of chapters 2 and 3.

(define true #t)
(define false #f)
(define nil '())

(define (inc x) (+ x 1))
(define (dec x) (- x 1))
(define (1+ x) (+ x 1))
(define (-1+ x) (- x 1))
(define (1- x) (- x 1))
(define (identity x) x)
(define (cube x) (* x x x))

;; Below the limit, and exact if it is.
(define (random limit)
  (cond ((and (exact-integer? limit) (positive? limit)) (random-integer limit))
        ((and (real? limit) (inexact? limit) (positive? limit)) (* limit (random-real)))
        (else (%type-error 'random "a positive exact integer or a positive float" limit))))

;; Not just a definition, which on a shared engine could wait until the library is used.
(define first-jiffy #f)
(set! first-jiffy (current-jiffy))

;; In microseconds.
(define (runtime)
  (quotient (* (- (current-jiffy) first-jiffy) 1000000) (jiffies-per-second)))

(define operations (%make-atomic '()))
(define coercions (%make-atomic '()))

(define (look-up table first second)
  (let ((found (assoc (cons first second) (%atomic-ref table))))
    (and found (cdr found))))

(define (enter! table first second item)
  (atomic-update! table (lambda (old) (cons (cons (cons first second) item) old))))

(define (put operation type item) (enter! operations operation type item))
(define (put-coercion from to item) (enter! coercions from to item))

(define (get operation type) (look-up operations operation type))
(define (get-coercion from to) (look-up coercions from to))

;; One after another, which is one of the orders that concurrent processes may take.
(define (parallel-execute . thunks)
  (for-each (lambda (thunk) (check-procedure 'parallel-execute thunk)) thunks)
  (for-each (lambda (thunk) (thunk)) thunks))

(define user-initial-environment (interaction-environment))
(define system-global-environment user-initial-environment)

(define (write-line x)
  (write x)
  (newline))

(define (assert holds? . irritants)
  (unless holds?
    (apply error "assertion failed" irritants)))

(define (fold-left combine initial items . more)
  (check-procedure 'fold-left combine)
  (for-each (lambda (items) (check-list 'fold-left items)) (cons items more))
  (do ((rows (apply map list items more) (cdr rows))
       (result initial (apply combine result (car rows))))
      ((null? rows) result)))

(define (list-head items count)
  (take items count))
