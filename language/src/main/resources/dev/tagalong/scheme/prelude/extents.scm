;;; dynamic-wind.

;; The winders are the dynamic extents that control is in, innermost first. Each is (depth . cross),
;; where `cross` is a procedure of whether the extent is being entered.

(define (%winder-depth winders)
  (if (null? winders) 0 (caar winders)))

(define (dynamic-wind before thunk after)
  (before)
  (let ((outer (%winders))
        (handlers (%handlers))
        (bindings (%bindings)))
    (define (cross entering?)
      (%set-handlers! handlers)
      (%set-bindings! bindings)
      (if entering? (before) (after)))
    (%set-winders! (cons (cons (+ (%winder-depth outer) 1) cross) outer))
    (let ((results (thunk)))
      (%set-winders! outer)
      (after)
      results)))

;; Leaves and enters dynamic extents until `target` is current.
(define (%rewind target)
  (let ((here (%winders)))
    (cond ((eq? here target))
          ((>= (%winder-depth here) (%winder-depth target))
           (%set-winders! (cdr here))
           ((cdar here) #f)
           (%rewind target))
          (else
           (%rewind (cdr target))
           ((cdar target) #t)
           (%set-winders! target)))))
