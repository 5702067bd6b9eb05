;; Finds a half-life from counts of decays, and its uncertainty by simulating the experiment.
;; Usage: tagalong decay.scm counts.csv     It writes decay.json and decay.svg.
(import (scheme base) (scheme file) (scheme inexact) (scheme process-context)
        (srfi 1) (srfi 27) (srfi 48) (srfi 132) (srfi 180) (srfi 194) (srfi 231)
        (tagalong csv) (tagalong parallel) (tagalong plot))

;;; Read

(unless (= (length (command-line)) 2)
  (error "give the name of a CSV file with the columns minutes and count"))

(define-values (minutes counts)
  (call-with-input-file (cadr (command-line))
    (lambda (port) (csv-read-columns '("minutes" "count") port))))

(define (as-array column) (make-specialized-array-from-data column f64-storage-class))
(define times (as-array minutes))

;;; Fit

(define-record-type curve (make-curve start rate) curve? (start start) (rate rate))

(define (height curve t) (* (start curve) (exp (- (* (rate curve) t)))))
(define (half-life curve) (/ (log 2) (rate curve)))

;; A straight line through the logarithms, by least squares. Each point weighs as much as its
;; count, so one that is zero or missing is left out.
(define (fit counts)
  (define (total f)
    (array-fold-left (lambda (sum t n) (if (> n 0.) (+ sum (* n (f t (log n)))) sum))
                     0. times counts))
  (define (mean f) (/ (total f) (total (lambda (t y) 1.))))
  (let* ((t0 (mean (lambda (t y) t)))
         (y0 (mean (lambda (t y) y)))
         (rate (/ (mean (lambda (t y) (* (- t t0) (- y0 y))))
                  (mean (lambda (t y) (square (- t t0)))))))
    (make-curve (exp (+ y0 (* rate t0))) rate)))

(define best (fit (as-array counts)))

;;; Simulate

;; Each trial has a random source of its own, so it does not matter which core runs it, or when.
(define (trial number)
  (define source (make-random-source))
  (define (draw t) (inexact ((make-poisson-generator (height best t)))))
  (random-source-pseudo-randomize! source number 0)
  (with-random-source source
    (lambda () (fit (array-copy (array-map draw times) f64-storage-class)))))

(define trials (parallel-map trial (iota 10000)))

;; The value that this fraction of the trials fall below.
(define (quantile fraction measure)
  (vector-select! < (list->vector (map measure trials))
                  (exact (floor (* fraction (length trials))))))

(define low (quantile 0.025 half-life))
(define high (quantile 0.975 half-life))

;;; Write

(call-with-output-file "decay.json"
  (lambda (port)
    (json-write `((half-life . ,(half-life best)) (interval . ,(vector low high))) port)))

(define (edge fraction) (lambda (t) (quantile fraction (lambda (curve) (height curve t)))))

(plot "decay.svg"
      (plot-points minutes counts "measured")
      (plot-line minutes (lambda (t) (height best t)) "fit")
      (plot-line minutes (edge 0.975) "97.5th percentile")
      (plot-line minutes (edge 0.025) "2.5th percentile")
      'title "Decay" 'x-label "minutes" 'y-label "count")

(format #t "half-life ~0,2F minutes, 95% interval ~0,2F to ~0,2F~%" (half-life best) low high)
