;; Storing elements, and converting.

;; Makes (write! x row n), which stores any element. `row` is a position in the array's sheet.
(define (sheet-writer who to prefix)
  (let ((place (origin to)) (low (lowers (domain-of to))) (put! (setter-of to)))
    (cond ((layout? place)
           (let ((across (column-stride place prefix)))
             (lambda (x row n)
               (store! who (layout-class place) (layout-body place) (+ row (* n across)) x))))
          ((not prefix) (lambda (x row n) (put! x)))
          ((null? (cdr low)) (lambda (x row n) (put! x (+ (car low) n))))
          (else (lambda (x row n) (apply put! x (append prefix (list row (+ (last-of low) n)))))))))

(define (assign! who to from)
  (%specialize)
  (fold-sheets
   (lambda (prefix rows columns nothing)
     (let* ((target (sheet-of to prefix)) (write! (sheet-writer who to prefix))
            (kind (sheet-kind target)) (data (sheet-data target)) (start (sheet-start target))
            (down (sheet-down target)) (across (sheet-across target)))
       (fold-sheet (x from prefix) (row rows start down) (n columns) (nothing nothing)
                   (begin
                     (cond ((not (flonum? x)) (write! x row n))
                           ((eq? kind 'f64) (f64vector-set! data (+ row n) x))
                           ((eq? kind 'f32) (f32vector-set! data (+ row n) x))
                           ((eq? kind 'strided-f64) (f64vector-set! data (+ row (* n across)) x))
                           ((eq? kind 'strided-f32) (f32vector-set! data (+ row (* n across)) x))
                           (else (write! x row n)))
                     nothing))))
   (if #f #f) to from))

(define (array-assign! to from)
  (%specialize)
  (common-domain 'array-assign! (list (checked-mutable 'array-assign! to) from))
  (assign! 'array-assign! to from))

;; A new body with the elements. It is filled until a getter captures a continuation. Later elements
;; wait in a list, for a copy of the body. Between sheets, that list follows the count of all elements.
(define (fill-body who a class)
  (%specialize)
  (let ((body (blank-body class (volume (domain-of a))))
        (f64? (eq? class f64-storage-class))
        (f32? (eq? class f32-storage-class))
        (generic? (or (eq? class generic-storage-class) (eq? class scratch-storage-class)))
        (captures (%captures)))
    (finish-body
     who class body
     (fold-sheets
      (lambda (prefix rows columns so-far)
        (cons (+ (car so-far) (* rows columns))
              (fold-sheet (x a prefix) (row rows (car so-far) columns) (n columns)
                          (waiting (cdr so-far))
                          (cond ((not (eq? captures (%captures))) (cons x waiting))
                                ((and f64? (flonum? x)) (f64vector-set! body (+ row n) x) waiting)
                                ((and f32? (flonum? x)) (f32vector-set! body (+ row n) x) waiting)
                                (generic? (vector-set! body (+ row n) x) waiting)
                                (else (store! who class body (+ row n) x) waiting)))))
      '(0) a))))

(define (store! who class body at x)
  ((storage-class-setter class) body at (storable who class x)))

(define (finish-body who class body so-far)
  (if (pair? (cdr so-far))
      (do ((copy (blank-body class (car so-far)))
           (at (- (car so-far) 1) (- at 1))
           (later (cdr so-far) (if (pair? later) (cdr later) later)))
          ((< at 0) copy)
        (store! who class copy at
                (if (pair? later) (car later) ((storage-class-getter class) body at))))
      body))

(define (store-as who domain a class mutable? safe?)
  (packed-array domain class (fill-body who a class) mutable? safe?))

(define (array-copy a . options)
  (%specialize)
  (let-values (((class mutable? safe?) (apply copy-options (checked-array 'array-copy a) options)))
    (packed-array (domain-of a) class (fill-body 'array-copy a class) mutable? safe?)))

(define (copy-options a . options)
  (bind-optional array-copy options
                 ((class (if (specialized-array? a) (array-storage-class a) generic-storage-class))
                  (mutable? (if (specialized-array? a)
                                (mutable-array? a)
                                (specialized-array-default-mutable?)))
                  (safe? (if (specialized-array? a)
                             (array-safe? a)
                             (specialized-array-default-safe?))))
                 (check-storage 'array-copy class mutable? safe?)
                 (values class mutable? safe?)))

(define (array->list a) (reverse (reversed-elements (checked-array 'array->list a))))
(define (array->vector a)
  (fill-body 'array->vector (checked-array 'array->vector a) generic-storage-class))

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
