;; The procedures that open a port for the length of a call.

;; The port stays open if the procedure escapes, as a continuation may come back to it.
(define (call-with-port port proc)
  (unless (port? port)
    (%type-error 'call-with-port "a port" port))
  (call-with-values (lambda () (proc port))
    (lambda results
      (close-port port)
      (apply values results))))

;; Checks the procedure first, since opening a file for output empties it.
(define (%call-with-file who open path proc)
  (unless (%callable? proc)
    (%type-error who "a procedure" proc))
  (unless (string? path)
    (%type-error who "a string" path))
  (call-with-port (open path) proc))

(define (call-with-input-file path proc)
  (%call-with-file 'call-with-input-file open-input-file path proc))

(define (call-with-output-file path proc)
  (%call-with-file 'call-with-output-file open-output-file path proc))

(define (%with-file who open parameter path thunk)
  (unless (%callable? thunk)
    (%type-error who "a procedure" thunk))
  (%call-with-file who open path
                   (lambda (port) (%bind (%binding parameter port) thunk))))

(define (with-input-from-file path thunk)
  (%with-file 'with-input-from-file open-input-file current-input-port path thunk))

(define (with-output-to-file path thunk)
  (%with-file 'with-output-to-file open-output-file current-output-port path thunk))
