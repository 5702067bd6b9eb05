;; Storing elements, and converting.

;; (storing who class body (store!) form) has two copies of the form, so that in one of them
;; (store! at x) is a plain store into an f64vector.
(define-syntax storing
  (syntax-rules ()
    ((_ who class body (store!) form)
     (if (eq? class f64-storage-class)
         (let-syntax ((store! (syntax-rules ()
                                ((_ at x)
                                 (if (flonum? x) (f64vector-set! body at x) (unfit who x))))))
           form)
         (let ((fits? (storage-class-checker class)) (put! (storage-class-setter class)))
           (let-syntax ((store! (syntax-rules () ((_ at x)
                                                  (if (fits? x) (put! body at x) (unfit who x))))))
             form))))))

(define (set-row! to from prefix count)
  (let ((read (row-reader from prefix)))
    (do ((n 0 (+ n 1))) ((= n count))
      (apply (setter-of to) (read n)
             (if prefix (append prefix (list (+ n (last-of (lowers (domain-of to)))))) '())))))

(define (assign! who to from)
  (fold-rows (lambda (prefix count nothing)
               (if (specialized-array? to)
                   (with-rows prefix ((to body start stride))
                     (storing who (layout-class (origin to)) body (store!)
                              (fold-row (x from prefix count) (at start)
                                        (begin (store! at x) (+ at stride)))))
                   (set-row! to from prefix count))
               nothing)
             (if #f #f) to from))

(define (array-assign! to from)
  (common-domain 'array-assign! (list (checked-mutable 'array-assign! to) from))
  (assign! 'array-assign! to from))

;; A new body with the elements. It is filled until a getter captures a continuation. Later elements
;; wait in a list that ends in the count of those stored, for a copy of the body.
(define (elements->body who a class)
  (let* ((size (volume (domain-of a)))
         (body (blank-body class size))
         (captures (%captures))
         (state (storing who class body (store!)
                         (fold-elements (x a) (at 0)
                                        (if (eq? captures (%captures))
                                            (begin (store! at x) (+ at 1))
                                            (cons x at))))))
    (if (pair? state)
        (do ((copy (blank-body class size))
             (at (- size 1) (- at 1))
             (later state (if (pair? later) (cdr later) later)))
            ((< at 0) copy)
          ((storage-class-setter class)
           copy at (if (pair? later)
                       (storable who class (car later))
                       ((storage-class-getter class) body at))))
        body)))

(define (store-as who domain a class mutable? safe?)
  (packed-array domain class (elements->body who a class) mutable? safe?))

(define-optional (array-copy a)
                 ((class (if (specialized-array? a) (array-storage-class a) generic-storage-class))
                  (mutable? (if (specialized-array? a)
                                (mutable-array? a)
                                (specialized-array-default-mutable?)))
                  (safe? (if (specialized-array? a)
                             (array-safe? a)
                             (specialized-array-default-safe?))))
  (check-storage 'array-copy class mutable? safe?)
  (store-as 'array-copy (domain-of (checked-array 'array-copy a)) a class mutable? safe?))

(define (array->list a) (reverse (reversed-elements (checked-array 'array->list a))))
(define (array->vector a)
  (elements->body 'array->vector (checked-array 'array->vector a) generic-storage-class))

(define (store-vector who domain items class mutable? safe?)
  (unless (= (vector-length items) (volume (checked-interval who domain)))
    (argument-error who "the count of elements is not the interval's volume:" (vector-length items)
                    domain))
  (store-as who domain (make-specialized-array-from-data items) class mutable? safe?))

(define-storing (vector->array domain items) (class mutable? safe?)
  (require 'vector->array (vector? items) "a vector" items)
  (store-vector 'vector->array domain items class mutable? safe?))

(define-storing (list->array domain items) (class mutable? safe?)
  (check-list 'list->array items)
  (store-vector 'list->array domain (list->vector items) class mutable? safe?))

;;; Nested lists and vectors

(define (store-nested who depth nested level? level->list class mutable? safe?)
  (check-count who depth)
  (let loop ((depth depth) (items (list nested)) (sizes '()))
    (if (= depth 0)
        (store-vector who (widths->interval (reverse sizes)) (list->vector items) class
                      mutable? safe?)
        (let* ((rows (map (lambda (x)
                            (require who (level? x) "another level of nesting" x)
                            (level->list x))
                          items))
               (size (if (null? rows) 0 (length (car rows)))))
          (require who (all? (lambda (row) (= (length row) size)) rows) "rows of one length" nested)
          (loop (- depth 1) (apply append rows) (cons size sizes))))))

(define-storing (list*->array depth nested) (class mutable? safe?)
  (store-nested 'list*->array depth nested list? values class mutable? safe?))

(define-storing (vector*->array depth nested) (class mutable? safe?)
  (store-nested 'vector*->array depth nested vector? vector->list class mutable? safe?))

(define (nest a list->level)
  (let ((items (array->vector a)))
    (let build ((sizes (widths (domain-of a))) (at 0))
      (if (null? sizes)
          (vector-ref items at)
          (list->level (map (lambda (i) (build (cdr sizes) (+ (* at (car sizes)) i)))
                            (count-up 0 (car sizes))))))))

(define (array->list* a) (nest (checked-array 'array->list* a) values))
(define (array->vector* a) (nest (checked-array 'array->vector* a) list->vector))
