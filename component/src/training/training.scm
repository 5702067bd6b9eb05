;;; The run that the AOT caches are made from, once with Graal and once with bytecode. A cache holds
;;; only the Java classes that its run loads, so this touches what most programs touch, and runs
;;; long enough for each part to be compiled: loading the compilers is most of a first run's warm-up.
;;; It reads standard input, and writes and deletes training.out in the current directory.

(import (scheme base) (scheme case-lambda) (scheme char) (scheme cxr) (scheme file)
        (scheme inexact) (scheme lazy) (scheme process-context) (scheme read) (scheme time)
        (scheme write))

(define-record-type point (make-point x y) point? (x point-x set-point-x!) (y point-y))

(define-syntax repeat
  (syntax-rules ()
    ((_ (i count) body ...) (do ((i 0 (+ i 1))) ((= i count)) body ...))))

(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

(define (float-fib x) (if (< x 2.) x (+ (float-fib (- x 1.)) (float-fib (- x 2.)))))

(define (floats i)
  (let* ((p (make-point (inexact i) 0.5))
         (v (make-vector 4 1e300)))
    (set-point-x! p (/ (* (point-x p) (sin (point-y p))) 3.))
    (repeat (j (vector-length v))
      (vector-set! v j (sqrt (abs (- (point-x p) (vector-ref v j))))))
    (max (vector-ref v 0) (exact (floor (point-x p))))))

(define (mixed i)
  (let loop ((k 0) (sum 0) (x 0.5) (v (vector 1.5 i)))
    (cond ((= k 2) (if (number? sum) (expt x 2) (list x)))
          ((eqv? sum (vector-ref v 1)) (- x))
          (else (loop (+ k 1) (+ sum (vector-ref v k)) (if (< x sum) (* x k) (- x)) v)))))

(define (lists i)
  (let ((sum 0)
        (items (map (lambda (x) (cons x (* x i))) (list 1 2 3))))
    (for-each (lambda (item) (set! sum (+ sum (cdr item)))) (reverse (append items items)))
    (cond ((assv (remainder i 5) items) => cdr)
          ((memq 'a '(b c)) (length items))
          (else (case (quotient sum 7) ((0 1) 'small) (else (apply + (map car items))))))))

;; Its sum turns to floats only once it is hot, so its bytecode misses and is written again.
(define (late i)
  (let ((v (vector i 'tag)) (sum (if (< i 1000) i (* i .5))))
    (vector-for-each (lambda (x) (when (number? x) (set! sum (+ sum x)))) v)
    (if (and (eq? (vector-ref v 1) (car (list v))) (point? v)) (cons sum sum) sum)))

(define counter 0)

;; Each kind of vector and of arithmetic has its own part of the back end.
(define (rows i)
  (let ((row (make-vector 2))
        (flags (make-vector (+ 1 (modulo i 3)) #f))
        (table (vector (vector 1.5 2.5) (list->vector (list i 'a)) (vector 1 2) 0)))
    (set! counter (+ counter 1))
    (vector-set! row 0 (* .5 i))
    (vector-set! row 1 (atan (atan (cos (vector-ref row 0))) 2.))
    (vector-set! flags 0 (odd? i))
    (vector-set! table 3 (if (vector-ref flags 0) row i))
    (vector-set! (vector-ref table 0) 1 (exp (log (+ 1. (round (vector-ref row 1))))))
    (if (and (exact-integer? (vector-ref table 3)) (positive? (vector-ref (vector-ref table 1) 0)))
        (vector->list (vector-ref table 2))
        (equal? (vector-ref table 0) (vector (min 1. (truncate (/ i 2.))) (- (square i)))))))

(define (grid n)
  (define (inner i) (vector (early i) (early n)))
  (repeat (i n) (repeat (j n) (make-vector j) (inner j))))

;; The optimizer has a pass for uses that may come before their definitions.
(grid 0)
(define (early i) (list i (string-append "a" "b" (symbol->string 'c))))

(define (depth n) (if (zero? n) (call/cc (lambda (k) (set! counter k) 0)) (+ 1 (depth (- n 1)))))

(define (ping n) (if (zero? n) 'done (pong (- n 1) ping)))
(define (pong n next) (next n))

(define (control i)
  (let-values (((low high) (values i (call/cc (lambda (return) (return (ping 4)))))))
    (and (even? low) (eq? high 'done) (ping (remainder i 50)))))

(define (text i)
  (let ((s (string-append "n" (number->string i))))
    (or (char=? (string-ref s 0) #\x) (equal? (string->list s) '()) (string-length s) (char->integer (string-ref s 1)))))

(define level (make-parameter 0))
(define area (case-lambda ((r) (* r r)) ((w h) (* w h))))

(define (once)
  (let ((port (open-output-string)))
    (parameterize ((level 1) (current-output-port port))
      (dynamic-wind
        newline
        (lambda () (write `(,(level) ,(area 2/3) ,(expt 7 40) ,@(list 1.5 #\a "s" (vector 'v)))))
        newline))
    (write (read (open-input-string (get-output-string port))))
    (display (guard (e ((error-object? e) (error-object-message e))) (error "caught" 1)))
    (display (force (delay (string->symbol (string-upcase (substring "abc" 1 2))))))
    (display (string->number "1e3"))
    (display (bytevector-u8-ref (string->utf8 "x") 0))
    (display (call-with-input-file (car (command-line)) read-line))
    (display (/ (current-jiffy) (jiffies-per-second)))
    (display (list (current-second) (eof-object? (read)) (string-length (symbol->string 'a))))
    (call-with-output-file "training.out" (lambda (out) (write-string "a" out) (write-char #\b out)))
    (let ((in (open-input-file "training.out")))
      (display (list (peek-char in) (read-char in)))
      (close-input-port in))
    (when (file-exists? "training.out") (delete-file "training.out"))
    (flush-output-port (current-output-port))
    (newline)))

(once)
(fib 25)
(float-fib 25.)
(repeat (i 60000) (floats i) (mixed i) (late i) (lists i) (control i) (text i) (rows i))
(depth 100000)
(grid 100)
(repeat (i 20000) (lists i) (control i) (text i))
(display "trained\n")

;; The report of an error has classes of its own.
(vector-ref (vector) (fib 3))
