;; SRFI 180: JSON. Nothing here recurses on the nesting of what it reads.
(define-library (srfi 180)
  (export json-error? json-error-reason json-null? json-nesting-depth-limit
          json-number-of-character-limit json-generator json-fold json-read json-lines-read
          json-sequence-read json-accumulator json-write)
  (import (tagalong system))
  (include "argument-checks.scm" "optional-arguments.scm" "180/tokens.scm" "180/reading.scm"
           "180/writing.scm")
  (begin
    (define (json-error? x) (%json-error? x))

    (define (json-error-reason x)
      (unless (json-error? x)
        (%type-error 'json-error-reason "a JSON error" x))
      (error-object-message x))))
