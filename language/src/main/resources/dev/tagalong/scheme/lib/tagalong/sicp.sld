;; What the code in "Structure and Interpretation of Computer Programs" takes for granted, and the
;; names from MIT Scheme that answers to its exercises commonly use. It includes R5RS, so that it
;; is the only import that such code needs.
(define-library (tagalong sicp)
  (export true false nil 1+ -1+ 1- inc dec identity cube random runtime
          put get put-coercion get-coercion parallel-execute
          user-initial-environment system-global-environment write-line assert
          filter reduce fold-left fold-right iota last-pair list-head
          cons-stream the-empty-stream stream-nil stream-null? empty-stream? stream-pair?
          stream-car stream-cdr stream-first stream-rest stream-ref stream-head stream-tail
          stream-map stream-filter stream-for-each stream list->stream stream->list)
  (export error when unless let-values let*-values define-values define-record-type case-lambda
          exact inexact square list-copy vector-map
          vector-for-each call/cc guard raise parameterize make-parameter)
  (include-library-declarations "../scheme/r5rs-exports.scm")
  (import (tagalong system)
          (only (srfi 1) filter reduce fold-right iota last-pair take)
          (only (srfi 27) random-integer random-real))
  (include "../srfi/argument-checks.scm" "../srfi/shared-state.scm" "sicp/basics.scm"
           "sicp/streams.scm"))
