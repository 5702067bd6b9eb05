;; SRFI 128: comparators.
(define-library (srfi 128)
  (include-library-declarations "exports/128.scm")
  (import (tagalong system) (tagalong private hashing))
  (include "argument-checks.scm" "shared-state.scm" "128/comparators.scm" "128/compound.scm"
           "128/default.scm" "128/ready-made.scm"))
