;; SRFI 1: the list library.
;;
;; Every procedure is a loop. Those without a `!` build their result backwards and then reverse a
;; copy, so a continuation that returns twice never changes a list that was already returned.
(define-library (srfi 1)
  (include-library-declarations "exports/1.scm")
  (import (scheme base) (scheme case-lambda) (scheme cxr)
          (only (tagalong system) %callable? %fold-rows %type-error))
  (include "argument-checks.scm"
           "1/traversal.scm"
           "1/shapes.scm"
           "1/selectors.scm"
           "1/joining.scm"
           "1/folds.scm"
           "1/searching.scm"
           "1/filtering.scm"
           "1/sets.scm"))
