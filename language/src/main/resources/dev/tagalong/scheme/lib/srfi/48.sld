;; SRFI 48: format strings.
(define-library (srfi 48)
  (export format)
  (import (tagalong system))
  (include "48/pretty.scm" "48/format.scm"))
