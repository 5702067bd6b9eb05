;; SRFI 115: regular expressions, which are translated for the JDK's matcher.
(define-library (srfi 115)
  (export regexp rx regexp->sre char-set->sre valid-sre? regexp? regexp-match? regexp-matches
          regexp-matches? regexp-search regexp-fold regexp-extract regexp-split regexp-partition
          regexp-replace regexp-replace-all regexp-match-submatch regexp-match-submatch-start
          regexp-match-submatch-end regexp-match-count regexp-match->list)
  (import (tagalong system) (srfi 14))
  (include "argument-checks.scm" "optional-arguments.scm" "shared-state.scm" "115/classes.scm"
           "115/translation.scm" "115/matching.scm"))
