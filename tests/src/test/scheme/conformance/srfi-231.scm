(import (scheme base) (srfi 231) (tagalong-test check))

(define (box . widths) (make-interval (list->vector widths)))
(define (bounds domain) (list (interval-lower-bounds->list domain) (interval-upper-bounds->list domain)))

;;; Intervals

(define domain (make-interval #(1 -1) #(3 2)))
(check '(#(2 0 1) #(1 0 2) #(0 2 1) #(2 1 0))
       (list (index-rotate 3 2) (index-first 3 1) (index-last 3 1) (index-swap 3 0 2)))
(check '(#t #f) (map permutation? '(#(1 0) #(1 1))))
(check '(6 #(2 3) #t #f)
       (list (interval-volume domain) (interval-widths domain)
             (interval-contains-multi-index? domain 2 -1) (interval-subset? domain (box 3 3))))
(check '(((1 0) (2 2)) ((-1 1) (2 3)) ((0) (3)))
       (map bounds (list (interval-intersect domain (box 2 5)) (interval-permute domain #(1 0))
                         (interval-scale (box 5) #(2)))))
(check '((0 0) (0 1) (1 0) (1 1)) (interval-fold-right list cons '() (box 2 2)))
(check-error "make-interval: expected as many lower as upper bounds" (make-interval #(2) #(1)))

;;; Each kind of array gives the same results.

(define floats (list->array domain '(1. 2. 3. 4. 5. 6.) f64-storage-class))

(define (check-array a)
  (check '((1. 4.) (2. 5.) (3. 6.)) (array->list* (array-permute a #(1 0))))
  (check #(#(3. 2. 1.) #(6. 5. 4.)) (array->vector* (array-reverse a #(#f #t))))
  (check '(1. 3. 4. 6.) (array->list (array-sample (array-translate a #(-1 1)) #(1 2))))
  (check '(4. 5. 6.) (array->list (array-ref (array-curry a 1) 2)))
  (check '((1. 2. 4. 5.) (3. 6.)) (map array->list (array->list (array-tile a #(2 2)))))
  (check '((1. 2. 3.) (4. 5. 6.)) (array->list* (array-block (array-tile a #(1 #(1 0 2))) f64-storage-class)))
  (check '(-21. -3. 720. 91.)
         (list (array-fold-left - 0. a) (array-fold-right - 0. a) (array-reduce * a)
               (array-fold-left (lambda (sum x y) (+ sum (* x y))) 0. a a)))
  (check '(5. #f 6.)
         (list (array-any (lambda (x) (and (> x 4) x)) a) (array-every odd? a) (array-every values a)))
  (check '((14. 32.) (32. 77.)) (array->list* (array-inner-product a + * (array-permute a #(1 0)))))
  (check-error "array-ref: the multi-index is not in the array's domain" (array-ref a 0 0))
  (let ((target (make-specialized-array domain f64-storage-class)))
    (array-assign! (array-reverse target) (array-map * a a))
    (check #f64(36 25 16 9 4 1) (array-body target))))

(for-each check-array
          (list floats
                (array-copy floats generic-storage-class)
                (make-array domain (array-getter floats))
                (array-map - (array-map - floats))))

;;; Specialized arrays

(let* ((a (make-specialized-array (box 3 3) u1-storage-class))
       (diagonal (specialized-array-share a (box 3) (lambda (i) (values i i)))))
  (array-assign! diagonal (make-array (box 3) (lambda (i) 1)))
  (array-set! a 0 1 1)
  (check '(1 0 0 0 0 0 0 0 1) (array->list a))
  (check '(#t #f) (map array-packed? (list a diagonal)))
  (check-error "not in the array's domain: (0 3)" (array-ref a 0 3))
  (check-error "not in the array's domain" (specialized-array-share a (box 3) (lambda (i) (values i (+ i 1)))))
  (check-error "array-set!: expected a mutable array" (array-set! (array-freeze! a) 1 0 0)))

(check '((6. 5.) (4. 3.) (2. 1.)) (array->list* (specialized-array-reshape (array-reverse floats) (box 3 2))))
(check-error "must be copied" (specialized-array-reshape (array-permute floats #(1 0)) (box 6)))
(check #(1. 4. 2. 5. 3. 6.) (array->vector (specialized-array-reshape (array-permute floats #(1 0)) (box 6) #t)))
(check '(1.+2.i) (array->list (make-specialized-array-from-data #f64(1 2) c128-storage-class)))
(check '(x (() ())) (list (array->list* (list*->array 0 'x)) (array->list* (vector*->array 2 #(#() #())))))
(check-error "list->array: expected a value that the storage class can hold"
             (list->array (box 1) '(256) u8-storage-class))
(check-error "array-map: the arrays' domains differ" (array-map + floats (make-array (box 2 3) +)))

(let ((a (list*->array 1 '(1 2))) (b (make-array (box 2) (lambda (i) (+ i 3)))))
  (check '((1 3) (2 4)) (array->list* (array-stack 1 (list a b))))
  (check '(1 2 3 4) (array->list (array-append 0 (list a b))))
  (check '((1 2) (3 4)) (array->list* (array-decurry (list*->array 1 (list a b)))))
  (check '((3 4) (6 8)) (array->list* (array-outer-product * a b))))

;; A getter that returns twice leaves the first copy alone.
(check '((0. 9. 2.) (0. 1. 2.))
       (let* ((resume #f)
              (copies '())
              (copy (array-copy (make-array (box 3) (lambda (i)
                                                      (if (= i 1)
                                                          (call/cc (lambda (k) (set! resume k) 1.))
                                                          (inexact i))))
                                f64-storage-class)))
         (set! copies (cons copy copies))
         (if (null? (cdr copies)) (resume 9.) (map array->list copies))))

(check-report)
