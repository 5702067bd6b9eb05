;; What each kind of vector holds, and the two kinds that SRFI 4 lacks.

(define (unsigned? x bits) (and (exact-integer? x) (>= x 0) (<= (integer-length x) bits)))
(define (signed? x bits) (and (exact-integer? x) (< (integer-length x) bits)))

(define (u8? x) (unsigned? x 8))
(define (u16? x) (unsigned? x 16))
(define (u32? x) (unsigned? x 32))
(define (u64? x) (unsigned? x 64))
(define (s8? x) (signed? x 8))
(define (s16? x) (signed? x 16))
(define (s32? x) (signed? x 32))
(define (s64? x) (signed? x 64))
(define (f32? x) (flonum? x))
(define (f64? x) (flonum? x))
(define (c64? x) (c128? x))
(define (c128? x) (and (number? x) (inexact? x)))

;; A complex vector is a record around a vector of floats, which has the two parts of each element.
(define-syntax define-complex-vector
  (syntax-rules ()
    ((_ type description (make-parts parts-length parts-ref parts-set!)
        (vec? make-vec vec vec-length vec-ref vec-set! vec->list list->vec))
     (begin
       (define-record-type type (wrap parts) vec? (parts unwrap))
       (define (parts-of who v)
         (if (vec? v) (unwrap v) (%type-error who description v)))
       (define (place who v i)
         (let ((size (quotient (parts-length (parts-of who v)) 2)))
           (unless (and (exact-integer? i) (< -1 i size))
             (%type-error who (string-append "an index below " (number->string size)) i))
           (* 2 i)))
       (define (vec-length v)
         (quotient (parts-length (parts-of 'vec-length v)) 2))
       (define (vec-ref v i)
         (let ((at (place 'vec-ref v i)))
           (make-rectangular (parts-ref (unwrap v) at) (parts-ref (unwrap v) (+ at 1)))))
       (define (vec-set! v i z)
         (let ((at (place 'vec-set! v i)))
           (unless (number? z) (%type-error 'vec-set! "a number" z))
           (parts-set! (unwrap v) at (real-part z))
           (parts-set! (unwrap v) (+ at 1) (imag-part z))))
       (define-optional (make-vec size) ((fill 0))
         (check-count 'make-vec size)
         (do ((v (wrap (make-parts (* 2 size)))) (i 0 (+ i 1))) ((= i size) v)
           (vec-set! v i fill)))
       (define (list->vec items)
         (check-list 'list->vec items)
         (do ((v (make-vec (length items))) (rest items (cdr rest)) (i 0 (+ i 1))) ((null? rest) v)
           (vec-set! v i (car rest))))
       (define (vec . items) (list->vec items))
       (define-optional (vec->list v) ((start 0) (end (vec-length v)))
         (check-bounds 'vec->list description (vec-length v) start end)
         (do ((i (- end 1) (- i 1)) (items '() (cons (vec-ref v i) items)))
             ((< i start) items)))))))

(define-complex-vector <c64vector> "a c64vector"
  (make-f32vector f32vector-length f32vector-ref f32vector-set!)
  (c64vector? make-c64vector c64vector c64vector-length c64vector-ref c64vector-set! c64vector->list
   list->c64vector))

(define-complex-vector <c128vector> "a c128vector"
  (make-f64vector f64vector-length f64vector-ref f64vector-set!)
  (c128vector? make-c128vector c128vector c128vector-length c128vector-ref c128vector-set!
   c128vector->list list->c128vector))
