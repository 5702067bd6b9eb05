;; Sources, and the uniform distributions.

(define (require who holds? expected x)
  (unless holds? (%type-error who expected x)))

(define (finite-real? x) (and (real? x) (finite? x)))

(define current-random-source
  (make-parameter default-random-source
                  (lambda (source)
                    (require 'current-random-source (random-source? source) "a random source"
                             source)
                    source)))

(define (with-random-source source thunk)
  (parameterize ((current-random-source source)) (thunk)))

(define (make-random-source-generator i)
  (check-count 'make-random-source-generator i)
  (let ((j 0))
    (lambda ()
      (let ((source (make-random-source)))
        (random-source-pseudo-randomize! source i j)
        (set! j (+ j 1))
        source))))

;; Its results are never 0 or 1.
(define (current-reals) (random-source-make-reals (current-random-source)))
(define (current-integers) (random-source-make-integers (current-random-source)))

(define (make-random-integer-generator low high)
  (require 'make-random-integer-generator
           (and (exact-integer? low) (exact-integer? high) (< low high))
           "exact integers, the lower first" (list low high))
  (let ((below (current-integers)))
    (lambda () (+ low (below (- high low))))))

(define (unsigned bits) (make-random-integer-generator 0 (expt 2 bits)))
(define (signed bits) (make-random-integer-generator (- (expt 2 (- bits 1))) (expt 2 (- bits 1))))

(define (make-random-u1-generator) (unsigned 1))
(define (make-random-u8-generator) (unsigned 8))
(define (make-random-u16-generator) (unsigned 16))
(define (make-random-u32-generator) (unsigned 32))
(define (make-random-u64-generator) (unsigned 64))
(define (make-random-s8-generator) (signed 8))
(define (make-random-s16-generator) (signed 16))
(define (make-random-s32-generator) (signed 32))
(define (make-random-s64-generator) (signed 64))

(define (make-random-boolean-generator)
  (let ((bit (unsigned 1)))
    (lambda () (= (bit) 1))))

(define (clamp-real-number low high x)
  (require 'clamp-real-number (and (real? low) (real? high) (<= low high))
           "real bounds, the lower first" (list low high))
  (require 'clamp-real-number (real? x) "a real number" x)
  (cond ((< x low) low) ((> x high) high) (else x)))

(define (reals-between who low high)
  (require who (and (finite-real? low) (finite-real? high) (<= low high))
           "finite bounds, the lower first" (list low high))
  (let ((uniform (current-reals)) (low (inexact low)) (high (inexact high)))
    (lambda ()
      ;; The difference of the bounds could overflow, and rounding could pass one of them.
      (let ((t (uniform)))
        (max low (min high (+ (* (- 1. t) low) (* t high))))))))

(define (make-random-real-generator low high)
  (reals-between 'make-random-real-generator low high))

(define (make-random-rectangular-generator real-low real-high imaginary-low imaginary-high)
  (let ((real (reals-between 'make-random-rectangular-generator real-low real-high))
        (imaginary (reals-between 'make-random-rectangular-generator imaginary-low imaginary-high)))
    (lambda () (make-rectangular (real) (imaginary)))))

(define make-random-polar-generator
  (case-lambda
    ((low high) (make-random-polar-generator 0 low high))
    ((origin low high) (make-random-polar-generator origin low high 0 fl-2pi))
    ((low high from to) (make-random-polar-generator 0 low high from to))
    ((origin low high from to)
     (define who 'make-random-polar-generator)
     (require who (number? origin) "a number for the origin" origin)
     (require who (and (finite-real? low) (finite-real? high) (<= 0 low high))
              "finite magnitudes, the lower first" (list low high))
     (require who (and (finite-real? from) (finite-real? to) (not (= from to)))
              "two different angles" (list from to))
     (let ((area (reals-between who (square low) (square high)))
           (angle (reals-between who (min from to) (max from to))))
       (lambda () (+ origin (make-polar (sqrt (area)) (angle))))))))

(define (characters-of who text)
  (require who (and (string? text) (> (string-length text) 0)) "a non-empty string" text)
  (let ((below (current-integers)) (text (string-copy text)))
    (lambda () (string-ref text (below (string-length text))))))

(define (make-random-char-generator text)
  (characters-of 'make-random-char-generator text))

(define (make-random-string-generator bound text)
  (require 'make-random-string-generator (and (exact-integer? bound) (> bound 0))
           "a positive exact integer" bound)
  (let ((below (current-integers))
        (character (characters-of 'make-random-string-generator text)))
    (lambda () (string-map (lambda (blank) (character)) (make-string (below bound))))))

(define (gsampling . generators)
  (for-each (lambda (x) (check-procedure 'gsampling x)) generators)
  (let ((below (current-integers)) (live (list->vector generators)) (count (length generators)))
    (define (next)
      (if (= count 0)
          (eof-object)
          (let* ((i (below count)) (x ((vector-ref live i))))
            (cond ((eof-object? x)
                   (set! count (- count 1))
                   (vector-set! live i (vector-ref live count))
                   (next))
                  (else x)))))
    next))
