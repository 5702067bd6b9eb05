;; An axis is its list of ticks: exact multiples of 1, 2 or 5 times a power of ten, around the data.

(define (power-below x)
  (exact (floor (+ (log x 10) 1e-9))))

(define (axis-for xs)
  (let*-values (((low high) (extent 'plot xs))
                ((least-step) (/ (- high low) 8))
                ((unit) (expt 10 (power-below least-step)))
                ((step) (* unit (car (member (/ least-step unit) '(1 2 5 10) <=)))))
    ;; A float that stands for a tick may be just beyond it.
    (do ((first (exact (floor (+ (/ low step) 1e-6))))
         (i (exact (ceiling (- (/ high step) 1e-6))) (- i 1))
         (ticks '() (cons (* i step) ticks)))
        ((< i first) ticks))))

;; Makes the procedure that takes a value to its place between two coordinates.
(define (scale axis from to)
  (let ((low (inexact (car axis))) (span (inexact (- (apply max axis) (car axis)))))
    (lambda (x) (+ from (* (- to from) (/ (- x low) span))))))

(define (tick-label axis tick)
  (let ((step-power (power-below (- (cadr axis) (car axis)))))
    (cond ((= tick 0) "0")
          ((<= -5 step-power 5) (%number->fixed tick (max 0 (- step-power))))
          (else (%number->scientific tick (max 0 (- (power-below (abs tick)) step-power)))))))
