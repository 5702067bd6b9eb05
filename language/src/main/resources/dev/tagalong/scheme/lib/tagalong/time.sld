;; How long an expression takes, and how much it allocates.
(define-library (tagalong time)
  (export time)
  (import (tagalong system))
  (begin
    (define (report reading)
      (write-string reading (current-error-port))
      (newline (current-error-port)))

    ;; Several values pass through `result` as one object. Receiving them would be timed too.
    (define-syntax time
      (syntax-rules ()
        ((_ expression)
         (let* ((stopwatch (%start-stopwatch))
                (result expression))
           (report (%read-stopwatch stopwatch))
           result))))))
