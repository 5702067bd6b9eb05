;; Sources of random bits. Every new source, the default one included, starts in the same state,
;; so a program repeats its results unless it calls random-source-randomize!.
(define-library (srfi 27)
  (import (tagalong system))
  (export random-integer random-real default-random-source make-random-source random-source?
          random-source-state-ref random-source-state-set! random-source-randomize!
          random-source-pseudo-randomize! random-source-make-integers random-source-make-reals)
  (begin
    (define-record-type random-source
      (source-with-state state)
      random-source?
      (state source-state set-source-state!))

    (define (check-source who source)
      (unless (random-source? source) (%type-error who "a random source" source)))

    (define (make-random-source)
      (source-with-state (%make-random-state 0 0)))

    (define default-random-source (make-random-source))

    (define (random-source-state-ref source)
      (check-source 'random-source-state-ref source)
      (cons 'xoshiro256** (u64vector->list (source-state source))))

    (define (state-word? x)
      (and (exact-integer? x) (<= 0 x #xffffffffffffffff)))

    ;; The generator would never leave a state of four zeros.
    (define (written-state? state)
      (and (list? state)
           (= (length state) 5)
           (eq? (car state) 'xoshiro256**)
           (not (memq #f (map state-word? (cdr state))))
           (positive? (apply + (cdr state)))))

    (define (random-source-state-set! source state)
      (check-source 'random-source-state-set! source)
      (unless (written-state? state)
        (%type-error 'random-source-state-set! "a result of random-source-state-ref" state))
      (set-source-state! source (list->u64vector (cdr state))))

    (define (random-source-randomize! source)
      (check-source 'random-source-randomize! source)
      (set-source-state! source (%make-random-state (%random-entropy) (%random-entropy))))

    (define (random-source-pseudo-randomize! source i j)
      (check-source 'random-source-pseudo-randomize! source)
      (for-each (lambda (index)
                  (unless (exact-integer? index)
                    (%type-error 'random-source-pseudo-randomize! "an exact integer" index)))
                (list i j))
      (set-source-state! source (%make-random-state i j)))

    (define (draw-integer source bound)
      (cond ((not (and (exact-integer? bound) (> bound 0)))
             (%type-error 'random-integer "a positive exact integer" bound))
            ((eq? source default-random-source) (%shared-random-integer (source-state source) bound))
            (else (%random-integer (source-state source) bound))))

    (define (draw-real source)
      (if (eq? source default-random-source)
          (%shared-random-real (source-state source))
          (%random-real (source-state source))))

    (define (random-integer bound)
      (draw-integer default-random-source bound))

    (define (random-real)
      (%shared-random-real (source-state default-random-source)))

    (define (random-source-make-integers source)
      (check-source 'random-source-make-integers source)
      (lambda (bound) (draw-integer source bound)))

    ;; Results have the exactness of the unit, and lie no further apart than it.
    (define (reals-with-unit source unit)
      (let ((steps (ceiling (/ (exact unit)))))
        (define (draw)
          (let* ((fraction (/ (+ 1 (draw-integer source (- steps 1))) steps))
                 (result (if (exact? unit) fraction (inexact fraction))))
            (if (< 0 result 1) result (draw))))
        draw))

    (define random-source-make-reals
      (case-lambda
        ((source)
         (check-source 'random-source-make-reals source)
         (lambda () (draw-real source)))
        ((source unit)
         (check-source 'random-source-make-reals source)
         (unless (and (real? unit) (< 0 unit 1))
           (%type-error 'random-source-make-reals "a unit between 0 and 1" unit))
         (if (and (inexact? unit) (>= unit (expt 2. -52)))
             (random-source-make-reals source)
             (reals-with-unit source unit)))))))
