;; Homogeneous numeric vectors. A u8vector is a bytevector.
(define-library (srfi 4)
  (import (tagalong system))
  (export
   (rename bytevector? u8vector?) (rename make-bytevector make-u8vector)
   (rename bytevector u8vector) (rename bytevector-length u8vector-length)
   (rename bytevector-u8-ref u8vector-ref) (rename bytevector-u8-set! u8vector-set!)
   u8vector->list list->u8vector
   s8vector? make-s8vector s8vector s8vector-length
   s8vector-ref s8vector-set! s8vector->list list->s8vector
   u16vector? make-u16vector u16vector u16vector-length
   u16vector-ref u16vector-set! u16vector->list list->u16vector
   s16vector? make-s16vector s16vector s16vector-length
   s16vector-ref s16vector-set! s16vector->list list->s16vector
   u32vector? make-u32vector u32vector u32vector-length
   u32vector-ref u32vector-set! u32vector->list list->u32vector
   s32vector? make-s32vector s32vector s32vector-length
   s32vector-ref s32vector-set! s32vector->list list->s32vector
   u64vector? make-u64vector u64vector u64vector-length
   u64vector-ref u64vector-set! u64vector->list list->u64vector
   s64vector? make-s64vector s64vector s64vector-length
   s64vector-ref s64vector-set! s64vector->list list->s64vector
   f32vector? make-f32vector f32vector f32vector-length
   f32vector-ref f32vector-set! f32vector->list list->f32vector
   f64vector? make-f64vector f64vector f64vector-length
   f64vector-ref f64vector-set! f64vector->list list->f64vector)
  (begin
    (define (u8vector->list vector . range)
      (unless (bytevector? vector) (%type-error 'u8vector->list "a bytevector" vector))
      (let ((vector (if (null? range) vector (apply bytevector-copy vector range))))
        (do ((i (- (bytevector-length vector) 1) (- i 1))
             (elements '() (cons (bytevector-u8-ref vector i) elements)))
            ((< i 0) elements))))

    (define (list->u8vector elements)
      (unless (list? elements) (%type-error 'list->u8vector "a proper list" elements))
      (let ((vector (make-bytevector (length elements))))
        (do ((i 0 (+ i 1))
             (rest elements (cdr rest)))
            ((null? rest) vector)
          (bytevector-u8-set! vector i (car rest)))))))
