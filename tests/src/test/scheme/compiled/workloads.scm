;; The hot code that CompilationTest watches.

(define steps 10000)

(define (fibfp n)
  (if (< n 2.) n (+ (fibfp (- n 1.)) (fibfp (- n 2.)))))
(define (run-fibfp) (fibfp 20.))

(define (run-sum)
  (do ((i 0 (+ i 1)) (sum 0. (+ sum .5))) ((= i steps) sum)))

(define (run-complex)
  (do ((i 0 (+ i 1))
       (sum 0. (let ((z (* (vector-ref turns 0) (vector-ref turns 1))))
                 (+ sum (imag-part (- (+ z z) z))))))
      ((= i steps) sum)))
(define turns (vector .6+.8i .8-.6i))

(define halves (make-list steps .5))
(define (run-apply) (apply + halves))

;; Floats and fixnums take turns in every kind of storage, and at the same arithmetic sites.
(define-record-type box (make-box value) box? (value unbox set-box!))
(define pair (cons 0 0))
(define mixed (vector 'a 0))
(define record (make-box 0))
(define global 0)
(define remember (let ((last 0)) (lambda (x) (set! last (+ x x)) last)))
(define (twice x) (+ x x))
(define (run-storage)
  (do ((i 0 (+ i 1))) ((= i steps) global)
    (set-car! pair (twice (if (even? i) 1.5 3)))
    (set-cdr! pair (twice (car pair)))
    (vector-set! mixed 1 (twice (cdr pair)))
    (set-box! record (twice (vector-ref mixed 1)))
    (set! global (+ (remember (unbox record)) 1.))))

;; A float that keeps crossing between immediate and heap.
(define (run-ranges)
  (let ((cell (vector 1.)))
    (do ((i 0 (+ i 1))) ((= i steps) (vector-ref cell 0))
      (let ((x (vector-ref cell 0)))
        (vector-set! cell 0 (if (> x 1e300) 1e-320 (* x 1e10)))))))

(define (ping n) (if (= n 0) 0 (pong (- n 1))))
(define pong #f)
(set! pong (lambda (n) (ping n)))
(define saved #f)
(define (run-control)
  (do ((i 0 (+ i 1))
       (sum 0 (+ sum
                 (ping 100)
                 (call/cc (lambda (k) (+ 1 (k i))))
                 (call/cc (lambda (k) (set! saved k) 1)))))
      ((= i 1000) sum)))

(define (split x) (values (* x .5) x))
(define (count-arguments . rest) (if (pair? rest) 1 0))
(define (run-values)
  (do ((i 0 (+ i 1))
       (sum 0. (let-values (((half whole) (split 3.)))
                 (+ sum half whole (count-arguments i i)))))
      ((= i steps) sum)))

;; A float loop whose callee has no floats, is recursive, and is called as often as a setting says.
(define rare-calls (vector 2))
(define (tally n) (if (< n 2) 1 (+ (tally (- n 1)) (tally (- n 2)))))
(define (run-rare)
  (do ((i 0 (+ i 1))
       (sum 0. (+ sum .5)))
      ((= i steps) sum)
    (let ((calls (vector-ref rare-calls 0)))
      (when (< i calls) (tally (min calls 8))))))

;; Loops that jump out of one another, have two labels, and are re-entered through saved frames.
(define (run-nested)
  (let rows ((i 0) (sum 0.))
    (if (= i 60)
        sum
        (let columns ((j 0) (sum sum))
          (letrec ((even (lambda (k sum) (if (= k 0) (columns (+ j 1) sum) (odd (- k 1) (+ sum 1.)))))
                   (odd (lambda (k sum)
                          (cond ((> j i) (rows (+ i 1) sum))
                                ((= k 1) (call/cc (lambda (rest) (set! saved rest)))
                                         (even 0 (+ sum .25)))
                                (else (even (- k 1) (+ sum .5)))))))
            (even 4 sum))))))

;; Three floats leave an expression in each step, and none is kept.
(define seeds (vector 2.0))
(define (run-temporaries)
  (do ((i 0 (+ i 1))) ((= i 10000) i)
    (let* ((a (* (vector-ref seeds 0) 1.5)) (b (+ a a)) (c (- b a)))
      (when (< (+ c c a b) 0.) (error "negative")))))

;; Floats in a field, a vector and a captured variable.
(define-record-type mass (make-mass position) mass? (position position set-position!))
(define weight (make-mass 0.))
(define track (make-vector 4 0.))
(define add-up! (let ((sum 0.)) (lambda (i) (set! sum (+ (* sum .5) (vector-ref track i))))))
(define (run-raw-heap)
  (do ((i 0 (+ i 1))) ((= i 10000) i)
    (set-position! weight (* 1e300 (inexact i)))
    (vector-set! track 1 (+ (position weight) 1.))
    (add-up! 1)))
