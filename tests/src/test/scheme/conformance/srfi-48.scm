(import (scheme base) (scheme read) (srfi 28) (srfi 48) (tagalong-test check))

(check "a \"b\" (c d) ~\n" (format "~a ~S ~a ~~~%" "a" "b" '("c" #\d)))
(check "10 a 12 1010 x\t " (format #f "~d ~x ~o ~b ~c~t~_" 10 10 10 10 #\x))
(check "<1-2>3" (format "<~?>~k" "~a-~a" '(1 2) "~a" '(3)))
(check "(#0=(1) #0#)" (let ((part (list 1))) (format "~w" (list part part))))
(check "a\nb\n" (format "a~&~&~a~&" "b\n"))
(check #\( (string-ref (format "~h") 0))

(let ((port (open-output-string)))
  (format port "~a" 1)
  (parameterize ((current-output-port port)) (format #t "~a" 2))
  (check-error "too few arguments" (format port "lost ~a"))
  (check "12" (get-output-string port)))

;;; ~F

(check '("  1/4" " 0.25" "   ab" "12345") (map (lambda (x) (format "~5f" x)) '(1/4 .25 "ab" 12345)))
(check '("0.67" "7.00" "-0.50" "10.00" "0.12" "0.14" "-0.00" "+inf.0" "1.00-2.50i")
       (map (lambda (x) (format "~0,2F" x)) '(2/3 7 -.5 9.999 .125 .135 -0. +inf.0 1-2.5i)))
(check '("1.25e12" "1.00e13" "5.00e-7") (map (lambda (x) (format "~0,2F" x)) '(1.25e12 9.999e12 5e-7)))
(check "  3. 1.5e30" (format "~4,0F ~F" 2.7 1.5e30))

;;; ~Y

(check "(a \"b\")\n" (format "~y" '(a "b")))
(let* ((name (make-string 40 #\x))
       (datum (list 'first name (vector name name))))
  (check (format "(first ~s\n       #(~s\n         ~s))\n" name name name) (format "~y" datum))
  (check datum (read (open-input-string (format "~y" datum)))))

(check-error "too many arguments" (format "~a" 1 2))
(check-error "unknown directive ~q" (format "~q"))
(check-error "unknown directive ~3a" (format "~3a" 1))
(check-error "ends inside a directive" (format "~2,"))
(check-error "format: expected a number" (format "~d" "1"))
(check-error "format: expected a format string" (format 'a))

(check "a(1 2)\nb3\n" (format "a~y~&b~?~&" '(1 2) "~y" '(3)))
(check "  \x1f600;|" (format "~3F~c" "\x1f600;" #\|))
(check-error "format: expected a proper list" (format "~?" "~a" 1))
(check-error "format: too many arguments" (format "~?~a" "" '(1) 2))
(check-error "format: expected at most 1000000 places" (format "~1,1000001F" 1.))
(check-error "format: a directive has a number of more than nine digits" (format "~2147483647F" 1))
(check-error "format: expected a character" (format "~c" 1))

(check-report)
