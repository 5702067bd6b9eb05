(import (scheme base) (srfi 180) (tagalong-test check))

(define (parse text) (json-read (open-input-string text)))

(define (written x)
  (let ((port (open-output-string)))
    (json-write x port)
    (get-output-string port)))

(define (drain next)
  (let ((x (next)))
    (if (eof-object? x) '() (cons x (drain next)))))

(define (characters text)
  (let ((port (open-input-string text)))
    (lambda () (read-char port))))

(define (rejected? thunk)
  (guard (e (#t (and (json-error? e) (string? (json-error-reason e)))))
    (thunk)
    #f))

;;; Reading

(check '((a . #(1 -2.5 100. #t #f null)) (|| . ()) (b . #()))
       (parse " {\"a\": [1, -2.5, 1E2, true, false, null],\r\n\"\": {}, \"b\": []}"))
(check "\"\\/\n\x1;é𐐨" (parse "\"\\\"\\\\\\/\\n\\u0001\\u00E9\\ud801\\udc28\""))
(check 123456789012345678901234567890 (parse "123456789012345678901234567890"))
(check #t (eof-object? (parse " ")))
(check '(#t #f) (list (json-null? 'null) (json-null? '())))
(check '(object-start "a" array-start 1 array-end object-end)
       (drain (json-generator (characters "{\"a\":[1]} 2"))))
(check 6 (json-fold + (lambda (n) 0) values (lambda (n) 0) values 0 (characters "[1,[2,3]]")))
(check '(1 #(2) "3") (drain (json-lines-read (characters "1\n[2]\n\n\"3\"\n"))))
(check '(1 #(2)) (drain (json-sequence-read (open-input-string "\x1e;1\n\x1e;\x1e;[2]\n"))))

(for-each (lambda (text) (check (list text #t) (list text (rejected? (lambda () (parse text))))))
          '("[1,]" "[,1]" "{\"a\":1,}" "{a:1}" "{\"a\" 1}" "[1}" "[" "01" "1." ".5" "+1" "-" "1e" "NaN"
            "1e999" "tru" "'a'" "\"a" "\"a\nb\"" "\"\\x\"" "\"\\u12\"" "\"\\ud800\"" "]"))
(check-error "in string, line 3: expected a comma or ], but found \"3\"" (parse "[1,\r\n2\n 3]\n\n"))
(check-error "in line 2: expected a value, but found \"nil\"" (json-read (characters "[\nnil]")))
(check-error "line 2" (drain (json-lines-read (open-input-string "1\n[1 2]\n"))))
(check #f (rejected? (lambda () (error "something else"))))
(check-error "json-read: expected a textual input port" (json-read "[]"))

(parameterize ((json-nesting-depth-limit 2) (json-number-of-character-limit 7))
  (check #(#(1) 2) (parse "[[1],2]"))
  (check-error "json-nesting-depth-limit" (parse "[[[]]]"))
  (check-error "json-number-of-character-limit" (parse "[[1],22]")))

;;; Writing

(check "{\"a\":[1,2.5,1.0e+21,true,null],\"b\":{},\"c\":\"\\\"\\n\\u0001é\"}"
       (written '((a . #(1 2.5 1e21 #t null)) (b) (c . "\"\n\x1;é"))))
(for-each (lambda (x) (check (list x #t) (list x (rejected? (lambda () (written x))))))
          '(1/2 +inf.0 +nan.0 +i array-end #\a (1 2) (("a" . 1)) (a . b)))
(check-error "contains itself" (let ((v (vector 1 0))) (vector-set! v 1 (vector v)) (written v)))
(let ((port (open-output-string)))
  (check-error "no JSON value" (json-write #(1 a) port))
  (for-each (json-accumulator port) '(object-start "a" array-start 1 2 array-end object-end))
  (check "{\"a\":[1,2]}" (get-output-string port)))
(for-each (lambda (events)
            (check #t (rejected? (lambda () (for-each (json-accumulator values) events)))))
          `((array-end) (object-start 1) (object-start "a" object-end) (array-start object-end)
            (array-start ,(eof-object))))

;; The kind of an error does not depend on its message.
(define (kinds thunk) (guard (e (#t (list (json-error? e) (read-error? e)))) (thunk)))
(check '(#t #t) (kinds (lambda () (parse "[1,]"))))
(check '(#t #f) (kinds (lambda () (written 1/2))))
(check '(#f #f) (kinds (lambda () (guard (e (#t (error (json-error-reason e)))) (parse "?")))))

(check-report)
