;; Inputs so long or deep that a reader that recursed on the Java stack, or took quadratic time,
;; would not finish.
(import (scheme base) (srfi 4) (srfi 115) (srfi 128) (srfi 146) (srfi 180) (tagalong csv) (tagalong text)
        (tagalong-test check))

(define n 200000)
(define (repeated text) (apply string-append (make-list n text)))

(let* ((text (string-append (repeated "[") (repeated "]")))
       (port (open-output-string)))
  (json-write (json-read (open-input-string text)) port)
  (check #t (string=? text (get-output-string port))))
(check-error "line 200001" (json-read (open-input-string (string-append "[" (repeated "1.5,\r\n") "x"))))

(check n (f64vector-length (csv-read-columns '("y") (open-input-string (string-append "x,y\n" (repeated "a,1.5\n"))))))
(check (* 2 n) (string-length (caar (csv-read (open-input-string (string-append "\"" (repeated "a\n") "\""))))))
(check n (length (split-string (repeated "a "))))

(check n (length (regexp-extract 'word (repeated "𐐨a "))))
(check n (let ((text (repeated "𐐨ab")))
           (let loop ((start 0) (count 0))
             (let ((match (regexp-search "b" text start)))
               (if match (loop (regexp-match-submatch-end match 0) (+ count 1)) count)))))
(check #t (regexp-matches? '(* (or "a" "b")) (repeated "ab")))
(check-error "repeated a group of varying length too often"
             (regexp-matches? '(* (or "a" "bc")) (apply string-append (make-list 20 (repeated "abc")))))

(check (- n 11) (do ((i 0 (+ i 1)) (m (mapping real-comparator) (mapping-set m i i)))
                    ((= i n) (mapping-size (mapping-range> m 10)))))

(check-report)
