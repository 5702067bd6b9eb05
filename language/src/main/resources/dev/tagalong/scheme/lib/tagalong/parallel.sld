;; Futures, and loops that use every core.
(define-library (tagalong parallel)
  (export future future? touch parallel-for parallel-map parallel-vector-map processor-count)
  (import (tagalong system))
  (begin
    (%expect-threads)

    (define-syntax future
      (syntax-rules ()
        ((_ body more ...) (%future (lambda () body more ...)))))

    ;; Enough that no core is idle for long while another finishes.
    (define pieces-per-core 16)

    ;; Calls (visit index) from `start` up to `end`, in pieces that the cores share. After an error
    ;; no piece begins, and that of the lowest index is raised once the others have come to rest.
    (define (spread start end visit)
      (let* ((count (- end start))
             (pieces (min count (* pieces-per-core (processor-count)))))
        (define (bound piece) (+ start (quotient (* piece count) pieces)))
        (let fork ((piece 0) (made '()))
          (if (< piece pieces)
              (let ((from (bound piece))
                    (to (bound (+ piece 1))))
                (fork (+ piece 1)
                      (cons (future (do ((i from (+ i 1))) ((= i to)) (visit i))) made)))
              (join (reverse made))))))

    (define (join futures)
      (cond ((null? futures))
            ((%succeeds? (car futures)) (join (cdr futures)))
            (else
             (for-each %withdraw! (cdr futures))
             (for-each %succeeds? (cdr futures))
             (touch (car futures)))))

    (define (check who x suitable? expected)
      (unless (suitable? x) (%type-error who expected x)))

    (define (parallel-for start end visit)
      (check 'parallel-for start exact-integer? "an exact integer")
      (check 'parallel-for end exact-integer? "an exact integer")
      (check 'parallel-for visit %callable? "a procedure")
      (spread start end visit)
      (if #f #f))

    (define (map-vectors who f vectors)
      (check who f %callable? "a procedure")
      (let ((results (make-vector (apply min (map vector-length vectors)) #f))
            (only (and (null? (cdr vectors)) (car vectors))))
        (spread 0 (vector-length results)
                (lambda (i)
                  (vector-set! results i
                               (if only
                                   (f (vector-ref only i))
                                   (apply f (map (lambda (v) (vector-ref v i)) vectors))))))
        results))

    ;; The copy is raw if it is all floats, which a vector that threads fill cannot become.
    (define (parallel-vector-map f first . others)
      (let ((vectors (cons first others)))
        (for-each (lambda (v) (check 'parallel-vector-map v vector? "a vector")) vectors)
        (list->vector (vector->list (map-vectors 'parallel-vector-map f vectors)))))

    (define (parallel-map f first . others)
      (let ((lists (cons first others)))
        (for-each (lambda (l) (check 'parallel-map l list? "a list")) lists)
        (vector->list (map-vectors 'parallel-map f (map list->vector lists)))))))
