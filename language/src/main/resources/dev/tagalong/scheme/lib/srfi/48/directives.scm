;; Reading a format string. The whole text is made before any of it is written, so that a faulty
;; call writes nothing.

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

(define (in-radix x radix)
  (if (number? x)
      (number->string x radix)
      (%type-error 'format "a number for ~D, ~X, ~O or ~B" x)))

;; Returns the number that starts at `start`, or #f if none does, and the index after it.
(define (read-count template start)
  (let loop ((i start) (count 0))
    (if (and (< i (string-length template)) (char<=? #\0 (string-ref template i) #\9))
        (loop (+ i 1) (+ (* count 10) (digit-value (string-ref template i))))
        (values (and (> i start) count) i))))

;; Returns the width, the places, the letter and the index after the directive that starts here.
(define (read-directive template tilde)
  (let*-values (((width i) (read-count template (+ tilde 1)))
                ((comma?) (and (< i (string-length template)) (char=? (string-ref template i) #\,)))
                ((places j) (if comma? (read-count template (+ i 1)) (values #f i))))
    (when (= j (string-length template))
      (argument-error 'format "the format string ends inside a directive:" template))
    (let ((letter (char-downcase (string-ref template j))))
      (when (and (> j (+ tilde 1)) (not (and (char=? letter #\f) (or places (not comma?)))))
        (unknown-directive template tilde (+ j 1)))
      (values width places letter (+ j 1)))))

(define (unknown-directive template start end)
  (argument-error 'format (string-append "unknown directive " (substring template start end) " in")
                  template))

(define (add-piece text pieces)
  (if (string=? text "") pieces (cons text pieces)))

(define (ends-line? pieces)
  (and (pair? pieces)
       (char=? (string-ref (car pieces) (- (string-length (car pieces)) 1)) #\newline)))

(define (next-tilde template start)
  (do ((i start (+ i 1)))
      ((or (= i (string-length template)) (char=? (string-ref template i) #\~)) i)))

;; Adds the text to `pieces`, a list of the non-empty strings so far, the last first.
(define (expand template objects pieces)
  (unless (string? template)
    (%type-error 'format "a format string" template))
  (check-list 'format objects)
  (let loop ((start 0) (objects objects) (pieces pieces))
    (let* ((tilde (next-tilde template start))
           (pieces (add-piece (substring template start tilde) pieces)))
      (cond ((< tilde (string-length template))
             (let-values (((width places letter end) (read-directive template tilde)))
               (define (first-of objects)
                 (if (pair? objects)
                     (car objects)
                     (argument-error 'format "too few arguments for the format string" template)))
               (define (insert text) (loop end objects (add-piece text pieces)))
               (define (convert ->text)
                 (let ((text (->text (first-of objects))))
                   (loop end (cdr objects) (add-piece text pieces))))
               (case letter
                 ((#\a) (convert (lambda (x) (printed display x))))
                 ((#\s) (convert (lambda (x) (printed write x))))
                 ((#\w) (convert (lambda (x) (printed write-shared x))))
                 ((#\y) (convert (lambda (x) (printed pretty-print x))))
                 ((#\d) (convert (lambda (x) (in-radix x 10))))
                 ((#\x) (convert (lambda (x) (in-radix x 16))))
                 ((#\o) (convert (lambda (x) (in-radix x 8))))
                 ((#\b) (convert (lambda (x) (in-radix x 2))))
                 ((#\f) (convert (lambda (x) (fixed x (or width 0) places))))
                 ((#\c) (convert (lambda (x)
                                   (if (char? x)
                                       (string x)
                                       (%type-error 'format "a character for ~C" x)))))
                 ((#\? #\k) (let* ((inner (first-of objects))
                                   (pieces (expand inner (first-of (cdr objects)) pieces)))
                              (loop end (cddr objects) pieces)))
                 ((#\~) (insert "~"))
                 ((#\t) (insert "\t"))
                 ((#\_) (insert " "))
                 ((#\%) (insert "\n"))
                 ((#\&) (insert (if (ends-line? pieces) "" "\n")))
                 ((#\h) (insert help))
                 (else (unknown-directive template tilde end)))))
            ((pair? objects)
             (argument-error 'format "too many arguments for the format string" template))
            (else pieces)))))

(define (format->string template objects)
  (apply string-append (reverse (expand template objects '()))))

(define (format first . rest)
  (cond ((string? first) (format->string first rest))
        ((not (or (boolean? first) (output-port? first)))
         (%type-error 'format "a format string, an output port, #t or #f" first))
        ((null? rest) (argument-error 'format "a format string must follow" first))
        ((not first) (format->string (car rest) (cdr rest)))
        (else (write-string (format->string (car rest) (cdr rest))
                            (if (eq? first #t) (current-output-port) first)))))
