;; From lines to rows of strings.

;; `ahead` holds the lines that were read to find the separator. `line` counts the lines taken, and
;; `row-line` is where the last row started.
(define-record-type reader
  (make-reader who port ahead line row-line separator)
  reader?
  (who reader-who)
  (port reader-port)
  (ahead ahead set-ahead!)
  (line line set-line!)
  (row-line row-line set-row-line!)
  (separator reader-separator set-separator!))

(define (fail reader reason . irritants)
  (apply %read-error
         (string-append (symbol->string (reader-who reader)) ": " (%port-name (reader-port reader))
                        ", line " (number->string (row-line reader)) ": " reason)
         irritants))

(define (check-separator who x)
  (unless (and (char? x) (not (memv x '(#\" #\newline #\return))))
    (%type-error who "a character to separate fields" x)))

(define (open-reader who port separator)
  (unless (and (input-port? port) (textual-port? port))
    (%type-error who "a textual input port" port))
  (when separator (check-separator who separator))
  (let ((reader (make-reader who port '() (- (%port-line port) 1) (%port-line port) separator)))
    (set-ahead! reader (read-lines port 1))
    (let ((declared (and (pair? (ahead reader)) (declared-separator (car (ahead reader))))))
      (when declared (next-line! reader))
      (set-separator! reader (or separator declared (find-separator! reader))))
    reader))

(define (read-lines port count)
  (let ((text (and (> count 0) (read-line port))))
    (if (string? text) (cons text (read-lines port (- count 1))) '())))

(define (next-line! reader)
  (set-line! reader (+ (line reader) 1))
  (let ((lines (ahead reader)))
    (if (pair? lines)
        (begin (set-ahead! reader (cdr lines)) (car lines))
        (read-line (reader-port reader)))))

;; Excel's first line, as in "sep=;".
(define (declared-separator text)
  (and (= (string-length text) 5) (string-ci=? (substring text 0 4) "sep=") (string-ref text 4)))

;; The separator is the candidate that splits the most of the first lines into equally many fields.
(define (find-separator! reader)
  (set-ahead! reader (append (ahead reader) (read-lines (reader-port reader) 49)))
  (let loop ((candidates '(#\, #\; #\tab #\|)) (best #\,) (most 0) (rival #f))
    (cond ((pair? candidates)
           (let ((rows (commonest-count (separator-counts (car candidates) (ahead reader)))))
             (if (> rows most)
                 (loop (cdr candidates) (car candidates) rows #f)
                 (loop (cdr candidates) best most (if (= rows most) (car candidates) rival)))))
          ((and rival (> most 0))
           (fail reader "pass the separator as an argument, since it could be either of" best
                 rival))
          (else best))))

;; How often the separator stands outside quotes, for each row in which it does.
(define (separator-counts separator lines)
  (let loop ((lines lines) (i 0) (quoted? #f) (count 0) (counts '()))
    (cond ((null? lines) counts)
          ((< i (string-length (car lines)))
           (let ((c (string-ref (car lines) i)))
             (loop lines (+ i 1)
                   (if (and (char=? c #\") (or quoted? (may-open-quotes? (car lines) i)))
                       (not quoted?)
                       quoted?)
                   (if (and (char=? c separator) (not quoted?)) (+ count 1) count)
                   counts)))
          (quoted? (loop (cdr lines) 0 #t count counts))
          (else (loop (cdr lines) 0 #f 0 (if (> count 0) (cons count counts) counts))))))

(define (may-open-quotes? text i)
  (or (= i 0) (memv (string-ref text (- i 1)) '(#\, #\; #\tab #\| #\space #\"))))

(define (commonest-count items)
  (define (occurrences item) (apply + (map (lambda (x) (if (= x item) 1 0)) items)))
  (apply max 0 (map occurrences items)))

(define (index-of c text start)
  (do ((i start (+ i 1)))
      ((or (= i (string-length text)) (char=? (string-ref text i) c)) i)))

(define (skip-spaces text start separator)
  (do ((i start (+ i 1)))
      ((not (and (< i (string-length text))
                 (char=? (string-ref text i) #\space)
                 (not (char=? separator #\space))))
       i)))

(define (split-row reader text)
  (define separator (reader-separator reader))
  (define (at? text i c) (and (< i (string-length text)) (char=? (string-ref text i) c)))
  (define (field text start fields)
    (let ((first (skip-spaces text start separator)))
      (if (at? text first #\")
          (quoted text (+ first 1) (open-output-string) fields)
          (let ((end (index-of separator text start)))
            (after-field text end (cons (substring text start end) fields))))))
  (define (quoted text start content fields)
    (let ((end (index-of #\" text start)))
      (write-string text content start end)
      (cond ((= end (string-length text))
             (let ((next (next-line! reader)))
               (when (eof-object? next) (fail reader "a quoted field is never closed"))
               (newline content)
               (quoted next 0 content fields)))
            ((at? text (+ end 1) #\")
             (write-char #\" content) (quoted text (+ end 2) content fields))
            (else (after-field text (skip-spaces text (+ end 1) separator)
                               (cons (get-output-string content) fields))))))
  (define (after-field text i fields)
    (cond ((= i (string-length text)) (reverse fields))
          ((at? text i separator) (field text (+ i 1) fields))
          (else (fail reader "a quote inside a quoted field must be doubled, before"
                      (string-copy text i)))))
  (field text 0 '()))

(define (next-row! reader)
  (let ((text (next-line! reader)))
    (set-row-line! reader (line reader))
    (cond ((eof-object? text) text)
          ((string=? text "") (next-row! reader))
          (else (split-row reader text)))))

(define-optional (csv-generator) ((port (current-input-port)) (separator #f))
  (let ((reader (open-reader 'csv-generator port separator)))
    (lambda () (next-row! reader))))

(define-optional (csv-read) ((port (current-input-port)) (separator #f))
  (let ((reader (open-reader 'csv-read port separator)))
    (let loop ((rows '()))
      (let ((row (next-row! reader)))
        (if (eof-object? row) (reverse rows) (loop (cons row rows)))))))
