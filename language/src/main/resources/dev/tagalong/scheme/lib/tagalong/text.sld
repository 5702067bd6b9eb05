;; Numbers with a given count of digits, and splitting strings.
(define-library (tagalong text)
  (export number->fixed number->scientific split-string)
  (import (tagalong system))
  (begin
    (define (check-digits who x places)
      (unless (real? x)
        (%type-error who "a real number" x))
      (unless (and (exact-integer? places) (<= 0 places 1000000))
        (%type-error who "a count of places from 0 to 1000000" places)))

    (define (number->fixed x places)
      (check-digits 'number->fixed x places)
      (%number->fixed x places))

    (define (number->scientific x places)
      (check-digits 'number->scientific x places)
      (%number->scientific x places))

    ;; The parts between the places where (separator-at? index) finds `width` characters.
    (define (split text width separator-at?)
      (unless (string? text)
        (%type-error 'split-string "a string" text))
      (let loop ((start 0) (i 0) (parts '()))
        (cond ((> (+ i width) (string-length text)) (reverse (cons (string-copy text start) parts)))
              ((separator-at? i)
               (loop (+ i width) (+ i width) (cons (substring text start i) parts)))
              (else (loop start (+ i 1) parts)))))

    (define (occurs-at? part text start)
      (let loop ((i 0))
        (or (= i (string-length part))
            (and (char=? (string-ref part i) (string-ref text (+ start i))) (loop (+ i 1))))))

    (define (without-empty parts)
      (cond ((null? parts) '())
            ((string=? (car parts) "") (without-empty (cdr parts)))
            (else (cons (car parts) (without-empty (cdr parts))))))

    (define split-string
      (case-lambda
        ((text) (without-empty (split text 1 (lambda (i) (char-whitespace? (string-ref text i))))))
        ((text separator)
         (cond ((char? separator) (split-string text (string separator)))
               ((and (string? separator) (> (string-length separator) 0))
                (split text (string-length separator) (lambda (i) (occurs-at? separator text i))))
               (else (%type-error 'split-string "a character or a non-empty string"
                                  separator))))))))
