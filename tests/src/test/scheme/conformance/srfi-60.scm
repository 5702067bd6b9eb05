(import (scheme base) (srfi 60) (srfi 151) (tagalong-test check))

(check '(8 14 6 -13) (list (logand 12 10) (logior 12 10) (logxor 12 10) (lognot 12)))
(check '(#f #t #t) (list (logtest 4 11) (any-bits-set? 4 7) (logbit? 2 13)))
(check '(4 1 3 -1) (list (logcount 170) (logcount -2) (log2-binary-factors 24) (first-set-bit 0)))
(check '(9 5 -3) (list (bitwise-merge 3 1 8) (ash 10 -1) (ash -5 -1)))
(check #b1011 (copy-bit-field #b1101 1 1 3))
(check #b1010 (rotate-bit-field #b0110 1 2 4))
(check #b0011 (reverse-bit-field #b1100 0 4))
(check '((#t #t #f) (#f #t #t #f) (#t #f) ())
       (list (integer->list 6) (integer->list 6 4) (integer->list 6 2) (integer->list 0)))
(check '(6 1) (list (list->integer '(#t #t #f)) (booleans->integer #f #t)))

(check-report)
