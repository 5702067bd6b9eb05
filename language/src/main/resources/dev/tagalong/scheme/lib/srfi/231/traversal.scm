;; Visiting elements, a row at a time. A row runs along the last axis and is known by its prefix, the
;; list of the other indices. If all the arrays are packed, the prefix #f makes them one row. Within a
;; row, elements are numbered from 0.

(define (flat? a)
  (let ((source (origin a)))
    (cond ((layout? source) (packed? a))
          ((mapped? source) (all? flat? (mapped-operands source)))
          (else (= (rank (domain-of a)) 0)))))

(define (last-of items) (if (null? (cdr items)) (car items) (last-of (cdr items))))

;; The prefix that follows in lexicographical order, or #f.
(define (next-prefix prefix low high)
  (cond ((null? prefix) #f)
        ((next-prefix (cdr prefix) (cdr low) (cdr high))
         => (lambda (rest) (cons (car prefix) rest)))
        ((< (+ (car prefix) 1) (car high))
         (cons (+ (car prefix) 1) (head (cdr low) (length (cdr prefix)))))
        (else #f)))

;; Calls (visit prefix count state continue) for the first row, where (continue state) visits the
;; rest. For the last row, `continue` is #f.
(define (visit-rows visit state arrays)
  (let ((domain (domain-of (car arrays))))
    (cond ((= (volume domain) 0) state)
          ((all? flat? arrays) (visit #f (volume domain) state #f))
          (else
           (let ((count (last-of (widths domain))))
             (let loop ((prefix (head (lowers domain) (- (rank domain) 1))) (state state))
               (let ((next (next-prefix prefix (lowers domain) (uppers domain))))
                 (visit prefix count state (and next (lambda (state) (loop next state)))))))))))

(define (fold-rows step state . arrays)
  (visit-rows (lambda (prefix count state continue)
                (if continue (continue (step prefix count state)) (step prefix count state)))
              state
              arrays))

(define (row-start a prefix)
  (do ((strides (layout-strides (origin a)) (cdr strides))
       (low (lowers (domain-of a)) (cdr low))
       (prefix (or prefix '()) (if (pair? prefix) (cdr prefix) '()))
       (at (layout-base (origin a)) (+ at (* (car strides) (car (if (pair? prefix) prefix low))))))
      ((null? strides) at)))

(define (row-stride a prefix)
  (if prefix (last-of (layout-strides (origin a))) 1))

(define (floats? a)
  (and (layout? (origin a)) (eq? (layout-class (origin a)) f64-storage-class)))

;; (with-rows prefix ((a body start stride) ...) form) binds where each array's row is.
(define-syntax with-rows
  (syntax-rules ()
    ((_ prefix ((a body start stride) ...) form)
     (let ((body (layout-body (origin a))) ...
           (start (row-start a prefix)) ...
           (stride (row-stride a prefix)) ...)
       form))))

;; Makes the procedure that gives a row's nth element.
(define (row-reader a prefix)
  (let ((source (origin a)) (get (getter-of a)))
    (cond ((floats? a)
           (with-rows prefix ((a body start stride))
             (lambda (n) (f64vector-ref body (+ start (* n stride))))))
          ((layout? source)
           (let ((ref (storage-class-getter (layout-class source))))
             (with-rows prefix ((a body start stride))
               (lambda (n) (ref body (+ start (* n stride)))))))
          ((mapped? source)
           (let ((f (mapped-procedure source))
                 (readers (map (lambda (operand) (row-reader operand prefix))
                               (mapped-operands source))))
             (case (length readers)
               ((1) (let ((x (car readers))) (lambda (n) (f (x n)))))
               ((2) (let ((x (car readers)) (y (cadr readers))) (lambda (n) (f (x n) (y n)))))
               ((3) (let ((x (car readers)) (y (cadr readers)) (z (caddr readers)))
                      (lambda (n) (f (x n) (y n) (z n)))))
               (else (lambda (n) (apply f (map (lambda (x) (x n)) readers)))))))
          ((not prefix) (lambda (n) (get)))
          (else
           (let ((low (last-of (lowers (domain-of a)))))
             (case (length prefix)
               ((0) (lambda (n) (get (+ low n))))
               ((1) (let ((i (car prefix))) (lambda (n) (get i (+ low n)))))
               ((2) (let ((i (car prefix)) (j (cadr prefix))) (lambda (n) (get i j (+ low n)))))
               (else (lambda (n) (apply get (append prefix (list (+ low n))))))))))))

;; The value of `state` after it has been replaced by `next` for each element `x` of a row. Floats,
;; and maps of one or two arrays of floats, are read by the loop itself.
(define-syntax fold-row
  (syntax-rules ()
    ((_ (x a prefix count) (state initial) next)
     (let* ((source (origin a))
            (operands (if (and (mapped? source) (all? floats? (mapped-operands source)))
                          (mapped-operands source)
                          '())))
       (cond ((floats? a) (fold-floats (x begin prefix count (a u i di)) (state initial) next))
             ((= (length operands) 1)
              (let ((f (mapped-procedure source)))
                (fold-floats (x f prefix count ((car operands) u i di)) (state initial) next)))
             ((= (length operands) 2)
              (let ((f (mapped-procedure source)))
                (fold-floats (x f prefix count ((car operands) u i di) ((cadr operands) v j dj))
                             (state initial) next)))
             (else (let ((read (row-reader a prefix)))
                     (do ((n 0 (+ n 1)) (state initial (let ((x (read n))) next)))
                         ((= n count) state)))))))))

(define-syntax fold-floats
  (syntax-rules ()
    ((_ (x f prefix count (a body at stride) ...) (state initial) next)
     (with-rows prefix ((a body at stride) ...)
       (do ((n count (- n 1))
            (at at (+ at stride)) ...
            (state initial (let ((x (f (f64vector-ref body at) ...))) next)))
           ((= n 0) state))))))

(define-syntax fold-elements
  (syntax-rules ()
    ((_ (x a) (state initial) next)
     (fold-rows (lambda (prefix count state) (fold-row (x a prefix count) (state state) next))
                initial a))))

(define (fold-left f state a)
  (fold-elements (x a) (state state) (f state x)))

(define (reversed-elements a)
  (fold-left (lambda (items x) (cons x items)) '() a))

(define (array-fold-left f state a . others)
  (check-procedure 'array-fold-left f)
  (common-domain 'array-fold-left (cons a others))
  (case (length others)
    ((0) (fold-left f state a))
    ((1) (fold-rows (lambda (prefix count state)
                      (let ((x (row-reader a prefix)) (y (row-reader (car others) prefix)))
                        (do ((n 0 (+ n 1)) (state state (f state (x n) (y n))))
                            ((= n count) state))))
                    state a (car others)))
    (else (fold-left (lambda (state row) (apply f state row)) state
                     (apply array-map list a others)))))

;; Only a specialized array can be read backwards unnoticed.
(define (array-fold-right f state a . others)
  (check-procedure 'array-fold-right f)
  (common-domain 'array-fold-right (cons a others))
  (if (and (null? others) (specialized-array? a))
      (let ((backwards (array-reverse a)))
        (fold-elements (x backwards) (state state) (f x state)))
      (do ((rows (reversed-elements (apply array-map list a others)) (cdr rows))
           (state state (apply f (append (car rows) (list state)))))
          ((null? rows) state))))

(define nothing-yet (list 'nothing-yet))

(define (array-reduce f a)
  (check-procedure 'array-reduce f)
  (require 'array-reduce (> (volume (domain-of (checked-array 'array-reduce a))) 0)
           "an array with an element" a)
  (fold-elements (x a) (state nothing-yet) (if (eq? state nothing-yet) x (f state x))))

(define (array-for-each f a . others)
  (let ((results (map-arrays 'array-for-each f (cons a others))))
    (fold-elements (x results) (state (if #f #f)) state)))

;; The first result whose truth is `wanted`, or else the last, which is a tail call.
(define (search who f arrays wanted)
  (let ((results (map-arrays who f arrays)))
    (visit-rows (lambda (prefix count state continue)
                  (let ((read (row-reader results prefix)))
                    (let loop ((n 0))
                      (cond ((= n count) (continue state))
                            ((and (not continue) (= n (- count 1))) (read n))
                            (else (let ((x (read n)))
                                    (if (eq? (not x) wanted) (loop (+ n 1)) x)))))))
                (not wanted)
                (list results))))

(define (array-any f a . others) (search 'array-any f (cons a others) #t))
(define (array-every f a . others) (search 'array-every f (cons a others) #f))
