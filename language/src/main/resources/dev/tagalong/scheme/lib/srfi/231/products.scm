;; Outer and inner products.

(define (array-outer-product f a b)
  (%specialize)
  (check-procedure 'array-outer-product f)
  (let-values (((a b) (spread a b))) (array-map f a b)))

;; Two arrays as views on the product of their domains.
(define (spread a b)
  (let* ((k (rank (domain-of (checked-array 'array-outer-product a))))
         (domain (interval-cartesian-product (domain-of a)
                                             (domain-of (checked-array 'array-outer-product b)))))
    (values (view a domain (lambda (indices) (head indices k)))
            (view b domain (lambda (indices) (list-tail indices k))))))

(define (array-inner-product a f g b)
  (%specialize)
  (check-procedure 'array-inner-product f)
  (check-procedure 'array-inner-product g)
  (combine-lines (lambda (row column) (array-reduce f (array-map g row column))) a b))

;; The outer product of the lines along the last axis of `a` and along the first of `b`.
(define (combine-lines combine a b)
  (define who 'array-inner-product)
  (define (last-axis a) (let-values (((others last) (project who (domain-of a) 1))) last))
  (define (lines a) (array-copy (array-curry a 1)))
  (for-each (lambda (x) (require who (> (rank (domain-of (checked-array who x))) 0)
                                 "an array with an axis" x))
            (list a b))
  (let ((b (array-permute b (index-rotate (array-dimension b) 1))))
    (unless (same-interval? (last-axis a) (last-axis b))
      (argument-error who "the last axis of one array is not the first of the other:" (last-axis a)
                      (last-axis b)))
    (array-outer-product combine (lines a) (lines b))))
