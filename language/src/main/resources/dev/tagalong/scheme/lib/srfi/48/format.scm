;; The whole text is made before any of it is written, so that a faulty call writes nothing.

(define help
  "(format [port] format-string object ...) where port is an output port, #t or #f
Text is Unicode, and a directive's letter may be in either case.
~A      the next object, as display shows it
~S      the next object, as write shows it
~W      the next object, as write-shared shows it
~Y      the next object, laid out over lines
~D      the next number in decimal
~X      the next number in hexadecimal
~O      the next number in octal
~B      the next number in binary
~w,dF   the next number or string in w columns, with d digits after the point
~C      the next character
~?      the next format string, applied to the list that follows it
~K      the same as ~?
~~      a tilde
~T      a tab
~_      a space
~%      a newline
~&      a newline, unless this call has just written one
~H      this text
")

;; %format leaves the object of each ~Y between two strings.
(define (format->string template objects)
  (let loop ((rest (%format template objects help)) (done '()))
    (cond ((pair? (cdr rest))
           (loop (cddr rest) (cons (printed pretty-print (cadr rest)) (cons (car rest) done))))
          ((null? done) (car rest))
          (else (apply string-append (reverse (cons (car rest) done)))))))

(define (format first . rest)
  (cond ((string? first) (format->string first rest))
        ((not (or (boolean? first) (output-port? first)))
         (%type-error 'format "a format string, an output port, #t or #f" first))
        ((null? rest) (error "format: a format string must follow" first))
        ((not first) (format->string (car rest) (cdr rest)))
        (else (write-string (format->string (car rest) (cdr rest))
                            (if (eq? first #t) (current-output-port) first)))))
