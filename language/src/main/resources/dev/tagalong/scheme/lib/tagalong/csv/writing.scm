;; From rows to lines.

(define (field->string x)
  (cond ((string? x) x)
        ((symbol? x) (symbol->string x))
        ((real? x) (number->string (if (exact-integer? x) x (inexact x))))
        (else (%type-error 'csv-write "a string, a symbol or a real number" x))))

;; Any character that a reader might take for the separator is quoted.
(define (needs-quotes? text separator)
  (let loop ((i 0))
    (and (< i (string-length text))
         (or (char=? (string-ref text i) separator)
             (memv (string-ref text i) '(#\" #\newline #\return #\, #\; #\tab #\|))
             (loop (+ i 1))))))

(define (write-quoted text port)
  (write-char #\" port)
  (string-for-each (lambda (c)
                     (when (char=? c #\") (write-char c port))
                     (write-char c port))
                   text)
  (write-char #\" port))

(define (write-row row port separator)
  (check-list 'csv-write row)
  (let ((fields (map field->string row)))
    (do ((rest fields (cdr rest))) ((null? rest) (newline port))
      (unless (eq? rest fields) (write-char separator port))
      ;; An empty line would be no row at all.
      (if (or (needs-quotes? (car rest) separator) (equal? fields '("")))
          (write-quoted (car rest) port)
          (write-string (car rest) port)))))

(define-optional (csv-write rows) ((port (current-output-port)) (separator #\,))
  (check-list 'csv-write rows)
  (unless (and (output-port? port) (textual-port? port))
    (%type-error 'csv-write "a textual output port" port))
  (check-separator 'csv-write separator)
  (for-each (lambda (row) (write-row row port separator)) rows))
