;; SRFI 180: JSON. Nothing here recurses on the nesting of what it reads.
(define-library (srfi 180)
  (export json-error? json-error-reason json-null? json-nesting-depth-limit
          json-number-of-character-limit json-generator json-fold json-read json-lines-read
          json-sequence-read json-accumulator json-write)
  (import (tagalong system))
  (include "argument-checks.scm" "optional-arguments.scm" "180/errors.scm" "180/tokens.scm"
           "180/reading.scm" "180/writing.scm"))
