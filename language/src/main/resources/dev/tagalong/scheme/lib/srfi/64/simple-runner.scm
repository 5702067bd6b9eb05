;; The default runner, which reports on the current output port.

(define (print-line . items)
  (for-each display items)
  (newline))

(define (test-on-test-begin-simple runner)
  (if #f #f))

(define (test-on-group-begin-simple runner name count)
  (when (null? (runner-groups runner))
    (print-line "%%%% Starting test " name)))

(define (test-on-group-end-simple runner)
  (if #f #f))

(define (write-condition condition)
  (cond ((error-object? condition)
         (display (error-object-message condition))
         (for-each (lambda (irritant) (display " ") (write irritant))
                   (error-object-irritants condition)))
        (else (write condition))))

(define (print-property runner name label print-value)
  (let ((property (assq name (test-result-alist runner))))
    (when property
      (display label)
      (print-value (cdr property))
      (newline))))

(define (test-on-test-end-simple runner)
  (let ((kind (test-result-ref runner 'result-kind))
        (name (test-runner-test-name runner)))
    (when (memq kind '(fail xpass))
      (display (if (eq? kind 'fail) "FAIL" "XPASS"))
      (for-each (lambda (enclosing) (display " ") (display enclosing) (display ":"))
                (test-runner-group-path runner))
      (print-line (if (equal? name "") "" " ") name)
      (when (test-result-ref runner 'source-line)
        (print-line "  at:       " (test-result-ref runner 'source-file) ":"
                    (test-result-ref runner 'source-line)))
      (print-property runner 'source-form "  test:     " write)
      (print-property runner 'expected-value "  expected: " write)
      (print-property runner 'actual-value "  got:      " write)
      (print-property runner 'actual-error "  raised:   " write-condition))))

(define (test-on-bad-count-simple runner actual expected)
  (print-line "FAIL " (test-runner-test-name runner) ": the group should have " expected
              " tests, but has " actual))

(define (test-on-bad-end-name-simple runner begin-name end-name)
  (argument-error 'test-end "the name differs from that of the open group:" end-name begin-name))

;; Scripts that judge a run look for these labels, which other systems print too.
(define (test-on-final-simple runner)
  (define (print-count label count)
    (when (positive? count)
      (print-line label count)))
  (print-line "# of expected passes      " (test-runner-pass-count runner))
  (print-count "# of expected failures    " (test-runner-xfail-count runner))
  (print-count "# of unexpected successes " (test-runner-xpass-count runner))
  (print-count "# of unexpected failures  " (test-runner-fail-count runner))
  (print-count "# of skipped tests        " (test-runner-skip-count runner)))

(define (test-runner-simple)
  (let ((runner (test-runner-null)))
    (test-runner-on-test-begin! runner test-on-test-begin-simple)
    (test-runner-on-test-end! runner test-on-test-end-simple)
    (test-runner-on-group-begin! runner test-on-group-begin-simple)
    (test-runner-on-group-end! runner test-on-group-end-simple)
    (test-runner-on-bad-count! runner test-on-bad-count-simple)
    (test-runner-on-bad-end-name! runner test-on-bad-end-name-simple)
    (test-runner-on-final! runner test-on-final-simple)
    runner))
