;; State that a library keeps for itself, and that any thread may reach. It lives in an atomic cell,
;; and what the cell holds is never changed.

;; Calls `change` again if another thread comes first.
(define (atomic-update! cell change)
  (let ((old (%atomic-ref cell)))
    (unless (%atomic-replace! cell old (change old))
      (atomic-update! cell change))))

;; As `delay`, but the result is a procedure. Threads that meet may each call `compute`.
(define (on-demand compute)
  (let ((cell (%make-atomic #f)))
    (lambda ()
      (or (%atomic-ref cell)
          (begin (atomic-update! cell (lambda (old) (or old (compute))))
                 (%atomic-ref cell))))))
