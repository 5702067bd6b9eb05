;; SRFI 14: sets of characters, over all of Unicode.
(define-library (srfi 14)
  (include-library-declarations "exports/14.scm")
  (import (tagalong system))
  (include "argument-checks.scm" "optional-arguments.scm" "shared-state.scm" "14/edges.scm"
           "14/making.scm" "14/queries.scm" "14/algebra.scm"))
