;; The default source starts in a fixed state, so these samples are the same in every run.
(import (scheme base) (scheme complex) (scheme inexact) (srfi 1) (srfi 27) (srfi 158) (srfi 194)
        (tagalong-test check))

(define draws 20000)

;; Whether a sample's mean is within 4.5 standard errors, and its variance within a tenth.
(define (fits? next mean variance)
  (let* ((deviations (map (lambda (x) (inexact (- x mean))) (generator->list next draws)))
         (drift (/ (apply + deviations) draws))
         (spread (/ (apply + (map square deviations)) draws)))
    (and (<= (abs drift) (* 4.5 (sqrt (/ variance draws))))
         (<= (abs (- spread variance)) (* .1 variance)))))

(define (fits-weights? next values weights)
  (let* ((total (apply + weights))
         (mean (/ (apply + (map * values weights)) total)))
    (fits? next mean (/ (apply + (map (lambda (x w) (* w (square (- x mean)))) values weights)) total))))

(check #t (fits? (make-random-integer-generator 1 7) 7/2 35/12))
(check #t (fits? (make-random-s8-generator) -1/2 65535/12))
(check #t (fits? (make-random-u64-generator) (expt 2 63) (/ (expt 2 128) 12)))
(check #t (fits? (make-random-real-generator -1 3) 1 4/3))
(check #t (fits? (gmap (lambda (b) (if b 1 0)) (make-random-boolean-generator)) 1/2 1/4))
(check #t (fits? (gmap imag-part (make-random-rectangular-generator 0 1 2 4)) 3 1/3))
(check #t (fits? (gmap (lambda (z) (magnitude (- z 5))) (make-random-polar-generator 5 0 1)) 2/3 1/18))
(check #t (fits? (gmap string-length (make-random-string-generator 4 "ab")) 3/2 5/4))
(check #t (fits? (make-bernoulli-generator .3) .3 .21))
(check #t (fits? (make-normal-generator 5 2) 5 4))
(check #t (fits? (make-exponential-generator 3) 3 9))
(check #t (fits? (make-geometric-generator .2) 5 20))
(check #t (fits? (make-geometric-generator 1) 1 0))
(check #t (fits-weights? (make-categorical-generator #(0 1 0 3 1/2 0)) (iota 6) '(0 1 0 3 1/2 0)))

(for-each (lambda (n p) (check (list n p #t) (list n p (fits? (make-binomial-generator n p) (* n p) (* n p (- 1 p))))))
          '(10 33 1000 1000000000000 100 100) '(.3 .5 .002 .75 0 1))
(for-each (lambda (mean) (check (list mean #t) (list mean (fits? (make-poisson-generator mean) mean mean))))
          '(0 .5 23 25 1e3 1e12))
(for-each (lambda (s q)
            (let ((ranks (iota 20 1)))
              (check (list s q #t)
                     (list s q (fits-weights? (make-zipf-generator 20 s q) ranks
                                              (map (lambda (k) (expt (+ k q) (- s))) ranks))))))
          '(1 0 2. -.5 -3 1.0000001 60.) '(0 0 -.4 0 2 5 200))

(define (coordinate k next) (gmap (lambda (point) (vector-ref point k)) next))
(check #t (fits? (coordinate 2 (make-sphere-generator 2)) 0 1/3))
(check #t (fits? (coordinate 1 (make-ball-generator #(1 2))) 0 1))
;; So thin an ellipse is nearly a segment, along which the points are uniform.
(check #t (fits? (coordinate 0 (make-ellipsoid-generator #(1 .001))) 0 1/3))

(check '(1 2 3) (let ((all (generator->list (gsampling (generator 1 2) (generator) (generator 3)))))
                  (append (delete 3 all) (filter (lambda (x) (= x 3)) all))))
(check '(1 2 3) (map (lambda (x) (clamp-real-number 1 3 x)) '(0 2 4)))

(define (sample source) (generator->list (with-random-source source make-random-u32-generator) 3))
(let ((sources (make-random-source-generator 7)))
  (check (sample ((make-random-source-generator 7))) (sample (sources)))
  (check #f (equal? (sample (sources)) (sample (sources)))))

(check-error "make-bernoulli-generator: expected a probability" (make-bernoulli-generator 2))
(check-error "weights with a positive sum" (make-categorical-generator #(0)))
(check-error "the lower first" (make-random-integer-generator 1 1))
(check-error "expected a random source" (with-random-source 1 list))

(check-report)
