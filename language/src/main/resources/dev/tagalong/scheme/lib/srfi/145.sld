;; SRFI 145: assumptions, which are always checked.
(define-library (srfi 145)
  (export assume)
  (import (scheme base))
  (begin
    (define-syntax assume
      (syntax-rules ()
        ((_ claim message ...)
         (or claim (error "assume: the assumption is false:" 'claim message ...)))))))
