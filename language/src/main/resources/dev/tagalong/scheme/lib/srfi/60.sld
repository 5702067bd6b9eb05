;; SRFI 60: integers as bits, in terms of SRFI 151. Its lists have the highest bit first.
(define-library (srfi 60)
  (export bitwise-and bitwise-ior bitwise-xor bitwise-not bitwise-if bit-count integer-length
          first-set-bit bit-set? copy-bit bit-field arithmetic-shift
          (rename bitwise-and logand) (rename bitwise-ior logior) (rename bitwise-xor logxor)
          (rename bitwise-not lognot) (rename bitwise-if bitwise-merge)
          (rename any-bit-set? logtest) (rename any-bit-set? any-bits-set?)
          (rename bit-count logcount) (rename first-set-bit log2-binary-factors)
          (rename bit-set? logbit?) (rename bit-field-replace copy-bit-field)
          (rename arithmetic-shift ash) (rename bit-field-rotate rotate-bit-field)
          (rename bit-field-reverse reverse-bit-field)
          integer->list list->integer booleans->integer)
  (import (scheme base) (scheme case-lambda) (srfi 151))
  (begin
    (define integer->list
      (case-lambda
        ((k) (reverse (bits->list k)))
        ((k count) (reverse (bits->list k count)))))

    (define (list->integer booleans) (list->bits (reverse booleans)))
    (define (booleans->integer . booleans) (list->integer booleans))))
