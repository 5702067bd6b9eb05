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
              (begin (%follow-promise! promise ((cdr state)))
                     (loop)))))
      promise))

;; Makes a promise one with the next, unless its thunk has meanwhile forced it.
(define (%follow-promise! promise next)
  (let ((state (%promise-state promise)))
    (cond ((not (promise? next))
           (%type-error 'force "delay-force's expression to give a promise" next))
          ((not (car state))
           (set-car! state (car (%promise-state next)))
           (set-cdr! state (cdr (%promise-state next)))
           ;; One that is done stays as it is, since all threads share some, such as stream-null.
           (unless (car state) (%set-promise-state! next state))))))
