;; Storage classes.

(define-record-type storage-class
  (make-storage-class getter setter checker maker copier length default data? data->body)
  storage-class?
  (getter storage-class-getter)
  (setter storage-class-setter)
  (checker storage-class-checker)
  (maker storage-class-maker)
  (copier storage-class-copier)
  (length storage-class-length)
  (default storage-class-default)
  (data? storage-class-data?)
  (data->body storage-class-data->body))

(define (copier-for getter setter)
  (lambda (to at from start end)
    (let ((shift (- at start)))
      (do ((n 0 (+ n 1))) ((= n (- end start)))
        (let ((i (if (> shift 0) (- end n 1) (+ start n))))
          (setter to (+ i shift) (getter from i)))))))

(define (plain-class getter setter checker maker length default data?)
  (make-storage-class getter setter checker maker (copier-for getter setter) length default data?
                      values))

(define generic-storage-class
  (make-storage-class vector-ref vector-set! (lambda (x) #t) make-vector vector-copy!
                      vector-length #f vector? values))

;; For a short-lived copy of what are probably floats, which a vector made with one keeps raw.
(define scratch-storage-class
  (make-storage-class vector-ref vector-set! (lambda (x) #t) make-vector #f #f 0. #f #f))

(define char-storage-class
  (make-storage-class string-ref string-set! char? make-string string-copy! string-length #\null
                      string? values))

(define s8-storage-class
  (plain-class s8vector-ref s8vector-set! s8? make-s8vector s8vector-length 0 s8vector?))
(define u8-storage-class
  (plain-class u8vector-ref u8vector-set! u8? make-u8vector u8vector-length 0 u8vector?))
(define s16-storage-class
  (plain-class s16vector-ref s16vector-set! s16? make-s16vector s16vector-length 0 s16vector?))
(define u16-storage-class
  (plain-class u16vector-ref u16vector-set! u16? make-u16vector u16vector-length 0 u16vector?))
(define s32-storage-class
  (plain-class s32vector-ref s32vector-set! s32? make-s32vector s32vector-length 0 s32vector?))
(define u32-storage-class
  (plain-class u32vector-ref u32vector-set! u32? make-u32vector u32vector-length 0 u32vector?))
(define s64-storage-class
  (plain-class s64vector-ref s64vector-set! s64? make-s64vector s64vector-length 0 s64vector?))
(define u64-storage-class
  (plain-class u64vector-ref u64vector-set! u64? make-u64vector u64vector-length 0 u64vector?))
(define f32-storage-class
  (plain-class f32vector-ref f32vector-set! f32? make-f32vector f32vector-length 0. f32vector?))
(define f64-storage-class
  (plain-class f64vector-ref f64vector-set! f64? make-f64vector f64vector-length 0. f64vector?))

;; The document asks for #f where there is no such kind of vector.
(define f8-storage-class #f)
(define f16-storage-class #f)

;; The body is a vector of floats, with the two parts of each element.
(define (complex-class parts)
  (let ((part (storage-class-getter parts))
        (set-part! (storage-class-setter parts))
        (part-count (storage-class-length parts)))
    (define (getter body i) (make-rectangular (part body (* 2 i)) (part body (+ (* 2 i) 1))))
    (define (setter body i z)
      (set-part! body (* 2 i) (real-part z))
      (set-part! body (+ (* 2 i) 1) (imag-part z)))
    (define (maker size z)
      (do ((body ((storage-class-maker parts) (* 2 size))) (i 0 (+ i 1))) ((= i size) body)
        (setter body i z)))
    (define (fits? z) (and (number? z) (flonum? (imag-part z))))
    (plain-class getter setter fits? maker (lambda (body) (quotient (part-count body) 2)) 0.+0.i
                 (lambda (x) (and ((storage-class-data? parts) x) (even? (part-count x)))))))

(define c64-storage-class (complex-class f32-storage-class))
(define c128-storage-class (complex-class f64-storage-class))

;; The body is a vector of the count of bits and a u16vector, as the document describes.
(define u1-storage-class
  (let ()
    (define (bit? x) (or (eqv? x 0) (eqv? x 1)))
    (define (word body i) (u16vector-ref (vector-ref body 1) (quotient i 16)))
    (define (getter body i) (if (bit-set? (remainder i 16) (word body i)) 1 0))
    (define (setter body i x)
      (require 'array-set! (bit? x) "0 or 1" x)
      (u16vector-set! (vector-ref body 1) (quotient i 16)
                      (+ (word body i) (arithmetic-shift (- x (getter body i)) (remainder i 16)))))
    (make-storage-class getter setter bit?
                        (lambda (size x)
                          (vector size (make-u16vector (quotient (+ size 15) 16) (* x #xffff))))
                        (copier-for getter setter) (lambda (body) (vector-ref body 0)) 0 u16vector?
                        (lambda (data) (vector (* 16 (u16vector-length data)) data)))))
