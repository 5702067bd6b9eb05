(import (scheme base) (srfi 64) (tagalong-test check))

;; Runs tests under a silent runner, and lists what `observe` sees at the end of each.
(define (observations observe thunk)
  (let ((runner (test-runner-null)) (seen '()))
    (test-runner-on-test-end! runner (lambda (r) (set! seen (cons (observe r) seen))))
    (test-with-runner runner (thunk))
    (reverse seen)))

(define-syntax kinds
  (syntax-rules ()
    ((_ body ...) (observations test-result-kind (lambda () body ...)))))

(define-syntax printed
  (syntax-rules ()
    ((_ body ...)
     (parameterize ((current-output-port (open-output-string)))
       body ...
       (get-output-string (current-output-port))))))

(define (lines . texts)
  (apply string-append (map (lambda (text) (string-append text "\n")) texts)))

;;; Single tests

(check '(pass fail fail) (kinds (test-assert 1) (test-assert "named" #f) (test-assert (raise 'x))))
(check '(pass fail) (kinds (test-eq 'a 'a) (test-eq "named" (list 1) (list 1))))
(check '(pass fail) (kinds (test-eqv 1.5 1.5) (test-eqv "named" 1 1.0)))
(check '(pass fail fail) (kinds (test-equal "a" "a") (test-equal "named" 1 2) (test-equal 1 (car 1))))
(check '(pass fail fail)
       (kinds (test-approximate 1 1.05 0.1) (test-approximate "named" 1 0.8 0.1)
              (test-approximate 1 +nan.0 0.1)))
(check '(pass pass pass fail fail fail)
       (kinds (test-error (car 1)) (test-error #t (raise 'x)) (test-error "named" symbol? (raise 'x))
              (test-error string? (raise 'x)) (test-error 1) (test-error "named" (values))))
(check '("" "one" "two")
       (observations test-runner-test-name
                     (lambda () (test-assert 1) (test-eqv "one" 1 1) (test-error "two" (car 1)))))

(check 7 (test-read-eval-string "(+ 3 4)"))
(check-error (test-read-eval-string "(+ 3"))
(check-error "test-read-eval-string" (test-read-eval-string "(+ 3 4) "))

;;; Skipping and expected failures

(check '(skip skip pass) (kinds (test-skip 2) (test-assert (car 1)) (test-assert #f) (test-assert 1)))
(check '(pass skip) (kinds (test-skip "b") (test-assert "a" 1) (test-assert "b" 1)))
(check '(xfail xpass fail) (kinds (test-expect-fail 2) (test-assert #f) (test-assert 1) (test-assert #f)))
(check '(skip pass)
       (kinds (test-begin "g") (test-skip "a") (test-assert "a" 1) (test-end) (test-assert "a" 1)))
(check '(xfail fail)
       (kinds (test-group "g" (test-expect-fail "a") (test-assert "a" #f)) (test-assert "a" #f)))

(define (skipped-by specifier)
  (kinds (test-skip specifier) (for-each (lambda (name) (test-assert name 1)) '("a" "b" "a" "c"))))

(check '(skip pass skip pass) (skipped-by (test-match-name "a")))
(check '(pass skip pass pass) (skipped-by (test-match-nth 2)))
(check '(pass skip skip pass) (skipped-by (test-match-nth 2 2)))
(check '(skip skip skip pass) (skipped-by (test-match-any "a" (test-match-nth 2))))
(check '(pass pass skip pass) (skipped-by (test-match-all "a" (test-match-nth 3))))

(check '(skip pass skip pass)
       (kinds (test-apply "b" "c" (lambda ()
                                    (test-assert "a" 1)
                                    (test-group "g" (test-assert "b" 1))
                                    (test-skip "c")
                                    (test-assert "c" 1)))
              (test-assert "a" 1)))

;;; Groups, counts and callbacks

(let ((runner (test-runner-null)) (events '()))
  (define (logger event)
    (lambda (r . details)
      (set! events (cons `(,event ,(test-runner-group-path r) ,@details) events))))
  (for-each (lambda (set-callback! callback event)
              (let ((log! (logger event)))
                (set-callback! runner log!)
                (check #t (eq? log! (callback runner)))))
            (list test-runner-on-test-begin! test-runner-on-test-end! test-runner-on-group-begin!
                  test-runner-on-group-end! test-runner-on-bad-count! test-runner-on-bad-end-name!
                  test-runner-on-final!)
            (list test-runner-on-test-begin test-runner-on-test-end test-runner-on-group-begin
                  test-runner-on-group-end test-runner-on-bad-count test-runner-on-bad-end-name
                  test-runner-on-final)
            '(test tested group grouped bad-count bad-name final))
  (test-apply runner
              (lambda ()
                (test-begin "outer" 3)
                (test-group "inner"
                  (check '("inner" "outer") (test-runner-group-stack runner))
                  (test-assert 1))
                (test-skip "skipped")
                (test-group "skipped" (test-assert 1))
                (test-end "other")))
  (check '((group () "outer" 3) (group ("outer") "inner" #f)
           (test ("outer" "inner")) (tested ("outer" "inner")) (grouped ("outer" "inner"))
           (bad-name ("outer") "outer" "other") (bad-count ("outer") 2 3) (grouped ("outer"))
           (final ()))
         (reverse events)))

(let ((runner (test-runner-null)))
  (define (counts)
    (map (lambda (count) (count runner))
         (list test-runner-pass-count test-runner-fail-count test-runner-xpass-count
               test-runner-xfail-count test-runner-skip-count)))
  (test-runner-aux-value! runner 'mine)
  (test-with-runner runner
    (check #f (test-result-kind))
    (test-assert 1)
    (check #t (test-passed?))
    (test-assert #f)
    (test-assert #f)
    (check #f (test-passed? runner))
    (test-expect-fail 4)
    (for-each (lambda (value) (test-assert value)) '(1 1 1 #f)))
  (check '(1 2 3 1 0) (counts))
  (test-runner-reset runner)
  (check '(0 0 0 0 0) (counts))
  (check 'mine (test-runner-aux-value runner)))

(let ((runner (test-runner-null)) (cleaned? #f))
  (check-error "escaped"
               (test-with-runner runner
                 (test-group-with-cleanup "g" (define x 1) (error "escaped" x) (set! cleaned? #t))))
  (check '(#t ()) (list cleaned? (test-runner-group-path runner))))

;;; Result properties

(check '(((test-eqv 1 (+ 1 1)) 1 2 none) ((test-error #t (raise 'x)) none none x))
       (observations (lambda (r)
                       (map (lambda (name) (test-result-ref r name 'none))
                            '(source-form expected-value actual-value actual-error)))
                     (lambda () (test-eqv 1 (+ 1 1)) (test-error #t (raise 'x)))))

(let ((runner (test-runner-null)))
  (test-result-set! runner 'a 1)
  (test-result-set! runner 'b 2)
  (test-result-set! runner 'a 3)
  (test-result-remove runner 'b)
  (let ((archived (test-result-alist runner)))
    (test-result-clear runner)
    (check '((a . 3)) archived)
    (check #f (test-result-ref runner 'a))))

;;; The current runner and the default one

(check (lines "%%%% Starting test suite"
              "FAIL suite: sum"
              "  at:       srfi-64.scm:165"
              "  test:     (test-eqv \"sum\" 3 (+ 1 1))"
              "  expected: 3"
              "  got:      2"
              "FAIL suite: part:"
              "  at:       srfi-64.scm:166"
              "  test:     (test-assert (error \"broken\" \"x\"))"
              "  raised:   broken \"x\""
              "FAIL suite: the group should have 9 tests, but has 4"
              "# of expected passes      1"
              "# of unexpected failures  2"
              "# of skipped tests        1")
       (printed (test-begin "suite" 9)
                (test-assert 1)
                (test-eqv "sum" 3 (+ 1 1))
                (test-group "part" (test-assert (error "broken" "x")))
                (test-skip 1)
                (test-assert 1)
                (test-end "suite")))
(check #f (test-runner-current))

(check (lines "# of expected passes      1") (printed (test-apply (lambda () (test-assert 1)))))
(check (lines "%%%% Starting test g" "# of expected passes      0")
       (printed (test-apply (lambda () (test-group "g")))))

(check (list test-on-test-begin-simple test-on-test-end-simple test-on-group-begin-simple
             test-on-group-end-simple test-on-bad-count-simple test-on-bad-end-name-simple
             test-on-final-simple)
       (map (lambda (callback) (callback (test-runner-simple)))
            (list test-runner-on-test-begin test-runner-on-test-end test-runner-on-group-begin
                  test-runner-on-group-end test-runner-on-bad-count test-runner-on-bad-end-name
                  test-runner-on-final)))

(let ((runner (test-runner-null)))
  (check '(#t #f) (list (test-runner? runner) (test-runner? 'runner)))
  (check #t (eq? runner (parameterize ((test-runner-current runner)) (test-runner-get))))
  (check #t (eq? runner (parameterize ((test-runner-factory (lambda () runner))) (test-runner-create))))
  (check #t (eq? test-runner-simple (test-runner-factory)))
  (test-runner-current runner)
  (test-group "leaves a runner that it did not install")
  (check #t (eq? runner (test-runner-current)))
  (test-runner-current #f))

;;; Errors

(check-error "test-assert: there is no current test runner" (test-assert 1))
(check-error "test-runner-get: there is no current test runner" (test-runner-get))
(check-error "test-end: no group is open" (kinds (test-end)))
(check-error "test-skip: expected a test name" (kinds (test-skip 'a)))
(check-error "test-runner-current: expected a test runner" (test-runner-current 5))
(check-error "test-apply: expected a procedure" (test-apply (test-runner-null)))
(check-error "test-end: the name differs"
             (printed (test-with-runner (test-runner-simple) (test-begin "a") (test-end "b"))))

(check-report)
