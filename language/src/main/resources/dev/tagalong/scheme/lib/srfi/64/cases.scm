;; Single tests.

;; Every list of specifiers sees every test, so that those that count stay in step.
(define (planned-kind runner)
  (let* ((selected? (all-match? (runner-selections runner) runner))
         (skipped? (any-match? (runner-skips runner) runner))
         (expected-to-fail? (any-match? (runner-expected-failures runner) runner)))
    (cond ((or skipped? (not selected?)) 'skip)
          (expected-to-fail? 'xfail)
          (else #f))))

(define (record! runner property value)
  (test-result-set! runner property value)
  value)

(define (passes? runner judge)
  (guard (condition (else (record! runner 'actual-error condition) #f))
    (judge runner)))

;; (judge runner) evaluates the test's expressions and says whether it holds. `place` is
;; (file . line), or #f for code that was given to `eval`.
(define (run-test form place name judge)
  (let ((runner (current-runner (car form))))
    (test-result-clear runner)
    (set-test-name! runner name)
    (record! runner 'source-form form)
    (when place
      (record! runner 'source-file (car place))
      (record! runner 'source-line (cdr place)))
    (unless (equal? name "")
      (record! runner 'test-name name))
    (let ((planned (record! runner 'result-kind (planned-kind runner))))
      ((test-runner-on-test-begin runner) runner)
      (let ((kind (case planned
                    ((skip) 'skip)
                    ((xfail) (if (passes? runner judge) 'xpass 'xfail))
                    (else (if (passes? runner judge) 'pass 'fail)))))
        ;; The test's expressions may have run other tests.
        (set-test-name! runner name)
        (count-result! runner (record! runner 'result-kind kind))
        ((test-runner-on-test-end runner) runner)
        (if #f #f)))))

(define-syntax test-assert
  (syntax-rules ()
    ((_ expression) (assertion (test-assert expression) "" expression))
    ((_ name expression) (assertion (test-assert name expression) name expression))))

(define-syntax assertion
  (syntax-rules ()
    ((_ form name expression)
     (run-test 'form (%place-of-use) name
               (lambda (runner) (record! runner 'actual-value expression))))))

(define-syntax comparison
  (syntax-rules ()
    ((_ form name same? expected expression)
     (run-test 'form (%place-of-use) name
               (lambda (runner)
                 (let* ((wanted (record! runner 'expected-value expected))
                        (actual (record! runner 'actual-value expression)))
                   (same? wanted actual)))))))

(define-syntax define-comparison
  (syntax-rules ()
    ((_ keyword same?)
     (define-syntax keyword
       (syntax-rules ()
         ((_ expected expression)
          (comparison (keyword expected expression) "" same? expected expression))
         ((_ name expected expression)
          (comparison (keyword name expected expression) name same? expected expression)))))))

(define-comparison test-eq eq?)
(define-comparison test-eqv eqv?)
(define-comparison test-equal equal?)

(define (within tolerance)
  (lambda (expected actual) (<= (- expected tolerance) actual (+ expected tolerance))))

(define-syntax test-approximate
  (syntax-rules ()
    ((_ expected expression tolerance)
     (comparison (test-approximate expected expression tolerance)
                 "" (within tolerance) expected expression))
    ((_ name expected expression tolerance)
     (comparison (test-approximate name expected expression tolerance)
                 name (within tolerance) expected expression))))

;; A type that is a procedure must accept what is raised. Any other type accepts everything.
(define (raises? runner type thunk)
  (record! runner 'expected-error type)
  (guard (condition (else (record! runner 'actual-error condition)
                          (or (not (%callable? type)) (type condition))))
    (call-with-values thunk
      (lambda results
        (when (pair? results)
          (record! runner 'actual-value (car results)))
        #f))))

(define-syntax error-case
  (syntax-rules ()
    ((_ form name type expression)
     (run-test 'form (%place-of-use) name
               (lambda (runner) (raises? runner type (lambda () expression)))))))

;; Many suites give a name and no type, so a lone string is taken as the name.
(define (run-error-case form place name-or-type thunk)
  (let ((named? (string? name-or-type)))
    (run-test form place
              (if named? name-or-type "")
              (lambda (runner) (raises? runner (or named? name-or-type) thunk)))))

(define-syntax test-error
  (syntax-rules ()
    ((_ expression) (error-case (test-error expression) "" #t expression))
    ((_ type expression)
     (run-error-case '(test-error type expression) (%place-of-use) type (lambda () expression)))
    ((_ name type expression) (error-case (test-error name type expression) name type expression))))

(define (test-read-eval-string text)
  (unless (string? text)
    (%type-error 'test-read-eval-string "a string" text))
  (let* ((port (open-input-string text))
         (form (read port)))
    (when (or (eof-object? form) (not (eof-object? (peek-char port))))
      (%type-error 'test-read-eval-string "one expression and nothing after it" text))
    (eval form (interaction-environment))))
