;; A JSON error is an error object, so that it is reported like any other. Its message marks it.

(define error-mark "invalid JSON")

(define (json-error? x)
  (and (error-object? x)
       (let ((message (error-object-message x)) (size (string-length error-mark)))
         (and (> (string-length message) size) (string=? (substring message 0 size) error-mark)))))

(define (json-error-reason x)
  (unless (json-error? x)
    (%type-error 'json-error-reason "a JSON error" x))
  (error-object-message x))

(define (cannot-write reason x)
  (error (string-append error-mark ": " reason) x))

;; A handler, for which bytes that a port cannot decode are not JSON either.
(define (mark-undecodable x)
  (if (and (read-error? x) (not (json-error? x)))
      (%read-error (string-append error-mark " in "
                                  (string-copy (error-object-message x)
                                               (string-length "peek-char: "))))
      (raise x)))
