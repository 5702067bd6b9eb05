;; The distributions that are not uniform. None is an approximation, whatever its parameters.

(define (probability who p)
  (require who (and (real? p) (<= 0 p 1)) "a probability from 0 to 1" p)
  (inexact p))

(define (non-negative who x)
  (require who (and (finite-real? x) (>= x 0)) "a finite number that is not negative" x)
  (inexact x))

;; Marsaglia's polar method. Keeping its second result would outlive a reset of the source.
(define (normal uniform)
  (let* ((x (- (* 2. (uniform)) 1.))
         (y (- (* 2. (uniform)) 1.))
         (r (+ (* x x) (* y y))))
    (if (< 0. r 1.) (* x (sqrt (/ (* -2. (log r)) r))) (normal uniform))))

;; Marsaglia and Tsang's method, for a shape of at least 1.
(define (gamma uniform shape)
  (let* ((d (- shape (/ 1. 3.)))
         (x (normal uniform))
         (t (/ x (sqrt (* 9. d))))
         (growth (* t (+ 3. (* t (+ 3. t))))))
    (if (and (> t -1.) (< (log (uniform)) (+ (* .5 x x) (* d (- (* 3. (fllog1+ t)) growth)))))
        (* d (+ 1. growth))
        (gamma uniform shape))))

;; Many trials are halved at their median, which has a beta distribution (Knuth, section 3.4.1).
(define (binomial uniform n p)
  (if (< n 32)
      (do ((i 0 (+ i 1)) (count 0 (if (< (uniform) p) (+ count 1) count))) ((= i n) count))
      (let* ((rank (+ (quotient n 2) 1))
             (lower (gamma uniform rank))
             (median (/ lower (+ lower (gamma uniform (- (+ n 1) rank))))))
        (if (>= median p)
            (binomial uniform (- rank 1) (/ p median))
            (+ rank (binomial uniform (- n rank) (/ (- p median) (- 1. median))))))))

;; A large mean skips to the time of a late arrival, which has a gamma distribution (the same source).
(define (poisson uniform mean)
  (if (< mean 24.)
      (let ((limit (exp (- mean))))
        (do ((count 0 (+ count 1)) (product (uniform) (* product (uniform))))
            ((<= product limit) count)))
      (let* ((arrivals (exact (floor (* .875 mean))))
             (time (gamma uniform arrivals)))
        (if (< time mean)
            (+ arrivals (poisson uniform (- mean time)))
            (binomial uniform (- arrivals 1) (/ mean time))))))

(define (make-bernoulli-generator p)
  (let ((p (probability 'make-bernoulli-generator p)) (uniform (current-reals)))
    (lambda () (if (< (uniform) p) 1 0))))

(define (make-binomial-generator n p)
  (check-count 'make-binomial-generator n)
  (let ((p (probability 'make-binomial-generator p)) (uniform (current-reals)))
    (lambda () (binomial uniform n p))))

(define (make-poisson-generator mean)
  (let ((mean (non-negative 'make-poisson-generator mean)) (uniform (current-reals)))
    (lambda () (poisson uniform mean))))

(define-optional (make-normal-generator) ((mean 0.) (deviation 1.))
  (require 'make-normal-generator (finite-real? mean) "a finite mean" mean)
  (let ((deviation (non-negative 'make-normal-generator deviation)) (uniform (current-reals)))
    (lambda () (+ mean (* deviation (normal uniform))))))

(define (make-exponential-generator mean)
  (let ((mean (non-negative 'make-exponential-generator mean)) (uniform (current-reals)))
    (lambda () (* mean (- (log (uniform)))))))

(define (make-geometric-generator p)
  (let ((rate (fllog1+ (- (probability 'make-geometric-generator p)))) (uniform (current-reals)))
    (require 'make-geometric-generator (< rate 0.) "a probability above 0" p)
    (lambda () (max 1 (exact (ceiling (/ (log (uniform)) rate)))))))

(define (make-categorical-generator weights)
  (define who 'make-categorical-generator)
  (require who (vector? weights) "a vector of weights" weights)
  (let* ((total 0.)
         (sums (vector-map (lambda (weight) (set! total (+ total (non-negative who weight))) total)
                           weights))
         (uniform (current-reals)))
    (require who (< 0. total +inf.0) "weights with a positive sum" weights)
    (lambda ()
      (let ((target (* total (uniform))))
        (let search ((low 0) (high (- (vector-length sums) 1)))
          (let ((middle (quotient (+ low high) 2)))
            (cond ((= low high) low)
                  ((< (vector-ref sums middle) target) (search (+ middle 1) high))
                  (else (search low middle)))))))))

;; By rejection. The likeliest rank is drawn as it is. For the others, x is drawn from the continuous
;; curve on [1, n] and rounded away from that rank, so that the curve is never below the bar.
(define-optional (make-zipf-generator n) ((s 1.) (q 0.))
  (require 'make-zipf-generator (and (exact-integer? n) (> n 0)) "a positive exact integer" n)
  (require 'make-zipf-generator (finite-real? s) "a finite exponent" s)
  (require 'make-zipf-generator (and (finite-real? q) (> q -1)) "a finite offset above -1" q)
  (let* ((likeliest (if (< s 0) n 1))
         (scale (inexact (+ likeliest q)))
         (power (- 1. s))
         (uniform (current-reals)))
    ;; The area under ((x + q) / scale)^-s from the likeliest rank to x, and its inverse.
    (define (area-to x)
      (let ((t (log (/ (+ x q) scale))))
        (* scale (if (= power 0.) t (/ (flexp-1 (* power t)) power)))))
    (define (position area)
      (let ((a (/ area scale)))
        (- (* scale (exp (if (= power 0.) a (/ (fllog1+ (max -1. (* power a))) power)))) q)))
    (define total (area-to (if (< s 0) 1 n)))
    (define (next)
      (if (< (* (uniform) (+ 1. (abs total))) 1.)
          likeliest
          (let* ((x (max 1. (min n (position (* total (uniform))))))
                 (k (min n (exact (if (< s 0) (floor x) (ceiling x))))))
            (if (< (uniform) (expt (/ (+ x q) (+ k q)) s)) k (next)))))
    next))
