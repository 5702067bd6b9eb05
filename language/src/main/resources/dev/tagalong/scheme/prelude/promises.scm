;; Promises. The state of one is (#t . value), or (#f . thunk) where the thunk returns a promise.

(define (%make-promise done? value-or-thunk)
  (%promise (cons done? value-or-thunk)))

(define (make-promise value)
  (if (promise? value) value (%make-promise #t value)))

(define (force promise)
  (if (promise? promise)
      (let loop ()
        (let ((state (%promise-state promise)))
          (if (car state)
              (cdr state)
              (let ((next ((cdr state))))
                (unless (promise? next)
                  (%type-error 'force "delay-force's expression to give a promise" next))
                (%follow-promise! promise next)
                (loop)))))
      promise))
