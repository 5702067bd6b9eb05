;; The type. An array's origin, if it is known, lets a traversal do without the getter.

(define-record-type array
  (new-array domain getter setter origin)
  array?
  (domain domain-of)
  (getter getter-of)
  (setter setter-of set-setter!)
  (origin origin))

;; The origin of a specialized array. An element is at `base` plus each index times its stride.
(define-record-type layout
  (make-layout class body base strides safe?)
  layout?
  (class layout-class)
  (body layout-body)
  (base layout-base)
  (strides layout-strides)
  (safe? layout-safe?))

;; The origin of a result of array-map. It has the `reader` and the `sweep` of its operands' sheets, as
;; procedures that were made for that call of array-map, or #f if it has too many operands.
(define-record-type mapped
  (make-mapped procedure operands reader folder)
  mapped?
  (procedure mapped-procedure)
  (operands mapped-operands)
  (reader mapped-reader)
  (folder mapped-folder))

(define (boolean-parameter who initial)
  (make-parameter initial (lambda (x) (require who (boolean? x) "a boolean" x) x)))

(define specialized-array-default-safe? (boolean-parameter 'specialized-array-default-safe? #f))
(define specialized-array-default-mutable?
  (boolean-parameter 'specialized-array-default-mutable? #t))

(define (specialized-array? x) (and (array? x) (layout? (origin x))))
(define (mutable-array? x) (and (array? x) (setter-of x) #t))

(define (checked-array who x) (if (array? x) x (%type-error who "an array" x)))
(define (checked-mutable who x) (if (mutable-array? x) x (%type-error who "a mutable array" x)))
(define (checked-specialized who x)
  (if (specialized-array? x) x (%type-error who "a specialized array" x)))

(define make-array
  (case-lambda
    ((domain getter)
     (check-procedure 'make-array getter)
     (new-array (checked-interval 'make-array domain) getter #f #f))
    ((domain getter setter)
     (check-procedure 'make-array setter)
     (let ((result (make-array domain getter)))
       (set-setter! result setter)
       result))))

(define-queries checked-array a
  (array-domain (domain-of a))
  (array-getter (getter-of a))
  (array-dimension (rank (domain-of a)))
  (array-empty? (= (volume (domain-of a)) 0))
  (array-freeze! (begin (set-setter! a #f) a)))

(define-queries checked-mutable a
  (array-setter (setter-of a)))

(define-queries checked-specialized a
  (array-storage-class (layout-class (origin a)))
  (array-body (layout-body (origin a)))
  (array-safe? (layout-safe? (origin a)))
  (array-indexer (let ((place (origin a))) (lambda indices (position place indices))))
  (array-packed? (packed? a)))

;; The getter and setter of a specialized array check the multi-index themselves.
(define-syntax define-access
  (syntax-rules ()
    ((_ (name x ...) checked procedure-of)
     (define name
       (let-syntax ((at (syntax-rules ()
                          ((_ a indices)
                           (begin (unless (layout? (origin (checked 'name a)))
                                    (check-indices 'name (domain-of a) indices))
                                  (procedure-of a))))))
         (case-lambda
           ((a x ... i) ((at a (list i)) x ... i))
           ((a x ... i j) ((at a (list i j)) x ... i j))
           ((a x ... i j k) ((at a (list i j k)) x ... i j k))
           ((a x ... . indices) (apply (at a indices) x ... indices))))))))

(define-access (array-ref) checked-array getter-of)
(define-access (array-set! x) checked-mutable setter-of)

;;; Specialized arrays

(define (position place indices)
  (+ (layout-base place) (dot (layout-strides place) indices)))

(define (packed-strides sizes)
  (if (null? sizes) '() (cons (apply * (cdr sizes)) (packed-strides (cdr sizes)))))

(define (packed? a)
  ;; The count of the elements along these axes, or #f if they are not adjacent and in order.
  (define (run low high strides)
    (if (null? low)
        1
        (let ((inner (run (cdr low) (cdr high) (cdr strides))) (size (- (car high) (car low))))
          (and inner (or (= size 1) (= (car strides) inner)) (* size inner)))))
  (let ((domain (domain-of a)))
    (or (and (run (lowers domain) (uppers domain) (layout-strides (origin a))) #t)
        (= (volume domain) 0))))

(define (check-indices who domain indices)
  (unless (inside? domain indices)
    (argument-error who "the multi-index is not in the array's domain:" indices domain)))

(define (checked-position who domain place indices)
  (check-indices who domain indices)
  (position place indices))

;; (indexing who domain place (parameter ...) at body) makes a procedure of the parameters and a
;; multi-index, with `at` bound to its position. Up to three indices need no list.
(define-syntax indexing
  (syntax-rules ()
    ((_ who domain place (x ...) at body)
     (let ((general (lambda (x ... indices)
                      (let ((at (checked-position who domain place indices))) body))))
       (case (rank domain)
         ((1) (indexing-axes general domain place (x ...) at body (0 i i0 i1 di)))
         ((2) (indexing-axes general domain place (x ...) at body (0 i i0 i1 di) (1 j j0 j1 dj)))
         ((3) (indexing-axes general domain place (x ...) at body
                             (0 i i0 i1 di) (1 j j0 j1 dj) (2 k k0 k1 dk)))
         (else (lambda (x ... . indices) (general x ... indices))))))))

(define-syntax indexing-axes
  (syntax-rules ()
    ((_ general domain place (x ...) at body (axis i low high stride) ...)
     (let ((base (layout-base place))
           (low (list-ref (lowers domain) axis)) ...
           (high (list-ref (uppers domain) axis)) ...
           (stride (list-ref (layout-strides place) axis)) ...)
       (case-lambda
         ((x ... i ...)
          (if (and (and (exact-integer? i) (<= low i) (< i high)) ...)
              (let ((at (+ base (* i stride) ...))) body)
              (general x ... (list i ...))))
         ((x ... . indices) (general x ... indices)))))))

(define (unfit who x)
  (%type-error who "a value that the storage class can hold" x))

(define (storable who class x)
  (if ((storage-class-checker class) x) x (unfit who x)))

(define (specialize domain place mutable?)
  (let* ((class (layout-class place))
         (body (layout-body place))
         (get (storage-class-getter class))
         (put! (if (layout-safe? place)
                   (lambda (body at x)
                     ((storage-class-setter class) body at (storable 'array-set! class x)))
                   (storage-class-setter class)))
         (floats? (eq? class f64-storage-class)))
    (new-array domain
               (indexing 'array-ref domain place () at
                         (if floats? (f64vector-ref body at) (get body at)))
               (and mutable?
                    (indexing 'array-set! domain place (x) at
                              (if (and floats? (flonum? x))
                                  (f64vector-set! body at x)
                                  (put! body at x))))
               place)))

(define (packed-array domain class body mutable? safe?)
  (let ((strides (packed-strides (widths domain))))
    (specialize domain (make-layout class body (- (dot strides (lowers domain))) strides safe?)
                mutable?)))

(define (check-storage who class . flags)
  (require who (storage-class? class) "a storage class" class)
  (for-each (lambda (flag) (require who (boolean? flag) "a boolean" flag)) flags))

(define (blank-body class size)
  (cond ((eq? class f64-storage-class) (make-f64vector size))
        ((eq? class f32-storage-class) (make-f32vector size))
        (else ((storage-class-maker class) size (storage-class-default class)))))

;; Defines a procedure that takes a storage class, mutable? and safe? as its optional last arguments.
(define-syntax define-storing
  (syntax-rules ()
    ((_ (name parameter ...) (class mutable? safe?) body ...)
     (define-optional (name parameter ...) ((class generic-storage-class)
                                            (mutable? (specialized-array-default-mutable?))
                                            (safe? (specialized-array-default-safe?)))
       (check-storage 'name class mutable? safe?)
       (let () body ...)))))

(define-optional (make-specialized-array domain)
                 ((class generic-storage-class)
                  (initial (and (storage-class? class) (storage-class-default class)))
                  (safe? (specialized-array-default-safe?)))
  (check-storage 'make-specialized-array class safe?)
  (let ((body ((storage-class-maker class)
               (volume (checked-interval 'make-specialized-array domain))
               (storable 'make-specialized-array class initial))))
    (packed-array domain class body #t safe?)))

(define-storing (make-specialized-array-from-data data) (class mutable? safe?)
  (require 'make-specialized-array-from-data ((storage-class-data? class) data)
           "data of the storage class" data)
  (let ((body ((storage-class-data->body class) data)))
    (packed-array (widths->interval (list ((storage-class-length class) body))) class body mutable?
                  safe?)))
