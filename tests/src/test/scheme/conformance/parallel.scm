(import (scheme base) (tagalong parallel) (tagalong-test check))

(check #t (positive? (processor-count)))
(check '(#t #f) (list (future? (future 1)) (future? 1)))
(check 3.5 (touch (future 'ignored (+ 1 2.5))))
(check 1 (let* ((runs 0) (f (future (set! runs (+ runs 1))))) (touch f) (touch f) runs))
(check-error "touch: expected a future" (touch 1))

;; More futures wait than there are threads.
(define (fib n)
  (if (< n 2) n (let ((a (future (fib (- n 1)))) (b (fib (- n 2)))) (+ (touch a) b))))
(check 89 (fib 11))

(define p (make-parameter 1))
(check 2 (let ((f (parameterize ((p 2)) (future (p))))) (parameterize ((p 3)) (touch f))))

;; Whoever waits gets the very object that was raised.
(check 'oops (guard (e (#t e)) (touch (future (raise 'oops)))))
(check-error "car: expected a pair" (touch (future (car 0))))

(check '(1 4 9) (parallel-map square '(1 2 3)))
(check '(11 22) (parallel-map + '(1 2 3) '(10 20)))
(check '() (parallel-map car '()))
(check '#(0.5 1e300 x) (parallel-vector-map values '#(0.5 1e300 x)))
(check '#((1 . a)) (parallel-vector-map cons '#(1 2) '#(a)))
(check '((2 4) (6)) (parallel-map (lambda (row) (parallel-map + row row)) '((1 2) (3))))
(check '#(0 0 4 9 0) (let ((v (make-vector 5 0)))
                       (parallel-for 2 4 (lambda (i) (vector-set! v i (* i i))))
                       (parallel-for 4 2 (lambda (i) (vector-set! v i 'backwards)))
                       v))
(check 40 (guard (e (#t e)) (parallel-for 0 200 (lambda (i) (when (>= i 40) (raise i))))))
(check-error "parallel-for: expected an exact integer" (parallel-for 0 1.5 list))
(check-error "parallel-map: expected a list" (parallel-map list '#(1)))
(check-error "parallel-vector-map: expected a procedure" (parallel-vector-map 1 '#(1)))

(check-report)
