;; The characters of a port or a generator, and the strings, numbers and names made of them.

(define json-nesting-depth-limit (make-parameter +inf.0))
(define json-number-of-character-limit (make-parameter +inf.0))

;; A port peeks and counts lines for itself. For a generator, `ahead` and `line` do that.
(define-record-type source
  (make-source input ahead line allowance)
  source?
  (input input)
  (ahead ahead set-ahead!)
  (line line set-line!)
  (allowance allowance set-allowance!))

(define (open-source who input)
  (unless (or (and (input-port? input) (textual-port? input)) (%callable? input))
    (%type-error who "a textual input port or a generator of characters" input))
  (make-source input #f 1 #f))

(define (start-text! source)
  (let ((limit (json-number-of-character-limit)))
    (set-allowance! source (and (finite? limit) limit))))

(define (fail source reason)
  (let ((place (if (port? (input source))
                   (string-append (%port-name (input source)) ", line "
                                  (number->string (%port-line (input source))))
                   (string-append "line " (number->string (line source))))))
    (%json-read-error (string-append place ": " reason))))

(define (unexpected source wanted found)
  (let ((port (open-output-string)))
    (if (eof-object? found)
        (write-string "the end of the input" port)
        (write (if (char? found) (string found) found) port))
    (fail source (string-append "expected " wanted ", but found " (get-output-string port)))))

(define (peek source)
  (cond ((port? (input source)) (%json-peek (input source)))
        ((ahead source))
        (else (let ((c ((input source))))
                (unless (or (char? c) (eof-object? c))
                  (unexpected source "a character from the generator" c))
                (set-ahead! source c)
                c))))

;; Consumes the character that `peek` has given.
(define (advance! source)
  (when (allowance source)
    (when (< (allowance source) 1)
      (fail source "the text is longer than json-number-of-character-limit"))
    (set-allowance! source (- (allowance source) 1)))
  (if (port? (input source))
      (read-char (input source))
      (begin (when (eqv? (ahead source) #\newline) (set-line! source (+ (line source) 1)))
             (set-ahead! source #f))))

(define (take? source c)
  (and (eqv? (peek source) c) (begin (advance! source) #t)))

(define (peek-past-space source)
  (let ((c (peek source)))
    (case c
      ((#\space #\newline #\return #\tab) (advance! source) (peek-past-space source))
      (else c))))

(define (read-while source belongs?)
  (let loop ((chars '()))
    (let ((c (peek source)))
      (if (and (char? c) (belongs? c))
          (begin (advance! source) (loop (cons c chars)))
          (list->string (reverse chars))))))

;; After the opening quote.
(define (read-string-rest source)
  (let loop ((chars '()))
    (let ((c (peek source)))
      (cond ((or (eof-object? c) (char<? c #\space))
             (unexpected source "the closing quote of a string, or an escape" c))
            (else (advance! source)
                  (case c
                    ((#\") (list->string (reverse chars)))
                    ((#\\) (loop (cons (read-escape source) chars)))
                    (else (loop (cons c chars)))))))))

(define escapes
  '((#\" . #\") (#\\ . #\\) (#\b . #\backspace) (#\f . #\xc) (#\n . #\newline) (#\r . #\return)
    (#\t . #\tab)))

(define (read-escape source)
  (cond ((take? source #\u) (read-unicode-escape source))
        ((take? source #\/) #\/)
        ((assv (peek source) escapes) => (lambda (escape) (advance! source) (cdr escape)))
        (else (unexpected source "one of \" \\ / b f n r t u after a backslash" (peek source)))))

(define (read-unicode-escape source)
  (let ((high (read-code-unit source)))
    (if (<= #xd800 high #xdfff)
        (let ((low (and (< high #xdc00) (take? source #\\) (take? source #\u)
                        (read-code-unit source))))
          (unless (and low (<= #xdc00 low #xdfff))
            (fail source "a \\u escape is half of a surrogate pair"))
          (integer->char (+ #x10000 (* (- high #xd800) #x400) (- low #xdc00))))
        (integer->char high))))

(define (read-code-unit source)
  (let loop ((count 0) (code 0))
    (if (= count 4)
        code
        (let* ((c (peek source))
               (digit (and (char? c) (string->number (string c) 16))))
          (unless digit
            (unexpected source "four hexadecimal digits after \\u" c))
          (advance! source)
          (loop (+ count 1) (+ (* code 16) digit))))))

(define (digit? c) (char<=? #\0 c #\9))

;; Scheme's syntax of numbers is wider, so this checks JSON's.
(define (json-number? text)
  (define (at? i c) (and (< i (string-length text)) (char=? (string-ref text i) c)))
  (define (after-digits start)
    (let loop ((i start))
      (if (and (< i (string-length text)) (digit? (string-ref text i)))
          (loop (+ i 1))
          (and (> i start) i))))
  (let* ((i (if (at? 0 #\-) 1 0))
         (i (if (at? i #\0) (+ i 1) (after-digits i)))
         (i (if (and i (at? i #\.)) (after-digits (+ i 1)) i))
         (i (if (and i (or (at? i #\e) (at? i #\E)))
                (after-digits (if (or (at? (+ i 1) #\+) (at? (+ i 1) #\-)) (+ i 2) (+ i 1)))
                i)))
    (eqv? i (string-length text))))

(define (word-char? c)
  (or (digit? c) (memv c '(#\. #\- #\+)) (char-alphabetic? c)))

;; A number, true, false or null.
(define (read-word source)
  (let ((text (read-while source word-char?)))
    (cond ((json-number? text)
           (let ((number (string->number text)))
             (if (finite? number) number (unexpected source "a number that fits a float" text))))
          ((string=? text "true") #t)
          ((string=? text "false") #f)
          ((string=? text "null") 'null)
          (else (unexpected source "a value" (if (string=? text "") (peek source) text))))))
