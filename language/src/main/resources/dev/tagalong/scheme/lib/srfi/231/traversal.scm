;; Maps and folds. Those that start with (%specialize) are copied to each call, so that each call has
;; loops of its own, which meet one procedure and one kind of storage.

;; (define-by-count (name parameter ...) (macro argument ...) ((a ...) ...) arrays otherwise) defines
;; a procedure that takes arrays last. For each count listed, it is (macro argument ... a ...).
(define-syntax define-by-count
  (syntax-rules ()
    ((_ (name . parameters) use counts arrays otherwise)
     (define-clauses name parameters use counts (arrays otherwise)))))

(define-syntax define-clauses
  (syntax-rules ()
    ((_ name (parameter ...) (macro ...) ((a ...) more ...) last clause ...)
     (define-clauses name (parameter ...) (macro ...) (more ...) last clause ...
       ((parameter ... a ...) (%specialize) (macro ... a ...))))
    ((_ name (parameter ...) use () (arrays otherwise) clause ...)
     (define name
       (case-lambda
         clause ...
         ((parameter ... first . others) (let ((arrays (cons first others))) otherwise)))))))

(define (check-operands who f . arrays)
  (check-procedure who f)
  (common-domain who arrays))

;;; Maps

(define-syntax map-with-loops
  (syntax-rules ()
    ((_ f a ...)
     (mapped-array (make-mapped f (list a ...)
                                (lambda (a ...) (reader (a ...) (f a ...)))
                                (lambda (visit state rows first step columns a ...)
                                  (sweep (a ...) forwards (at rows first step) (n columns)
                                         (state state) (visit state at n (f a ...)))))))))

(define-by-count (array-map f) (map-with-loops f)
  ((a) (a b) (a b c) (a b c d) (a b c d e) (a b c d e g) (a b c d e g h) (a b c d e g h i)
   (a b c d e g h i j))
  arrays
  (mapped-array (make-mapped f arrays #f #f)))

(define (map-arrays who f arrays)
  (apply check-operands who f arrays)
  (apply array-map f arrays))

;;; Folds

;; As `sweep`, for the elements x of one array. If that is a map, the map's own loop runs.
(define-syntax fold-sheet
  (syntax-rules ()
    ((_ (x a prefix) (at rows first step) (n columns) (state initial) next)
     (let ((source (origin a)) (state initial))
       (if (and (mapped? source) (mapped-folder source))
           (apply (mapped-folder source) (lambda (state at n x) next) state rows first step columns
                  (operand-sheets source prefix))
           (let ((x (sheet-of a prefix)))
             (sweep (x) forwards (at rows first step) (n columns) (state state) next)))))))

;; The value of `state` after it has been replaced by `next` for all elements. In `next`, the name of
;; each array stands for its element.
(define-syntax fold-elements
  (syntax-rules ()
    ((_ (a) (state initial) next)
     (fold-sheets (lambda (prefix rows columns state)
                    (fold-sheet (a a prefix) (at rows 0 0) (n columns) (state state) next))
                  initial a))
    ((_ (a ...) (state initial) next)
     (fold-sheets (lambda (prefix rows columns state)
                    (let ((a (sheet-of a prefix)) ...)
                      (sweep (a ...) forwards (rows) (n columns) (state state) next)))
                  initial a ...))))

(define (reversed-elements a)
  (fold-elements (a) (items '()) (cons a items)))

(define-syntax fold-left-over
  (syntax-rules ()
    ((_ f initial a ...)
     (begin (check-operands 'array-fold-left f a ...)
            (fold-elements (a ...) (state initial) (f state a ...))))))

(define-by-count (array-fold-left f initial) (fold-left-over f initial) ((a) (a b) (a b c) (a b c d))
  arrays
  (let ((all (begin (check-procedure 'array-fold-left f) (map-arrays 'array-fold-left list arrays))))
    (fold-elements (all) (state initial) (apply f state all))))

;; The prefix that is as far from the last as this one is from the first.
(define (mirrored prefix domain)
  (and prefix (map (lambda (i low high) (- (+ low high) i 1)) prefix (lowers domain) (uppers domain))))

;; Only specialized arrays can be read backwards unnoticed. Any other is read forwards first.
(define-syntax fold-right-over
  (syntax-rules ()
    ((_ f initial a ...)
     (let ((domain (check-operands 'array-fold-right f a ...)))
       (if (and (specialized-array? a) ...)
           (fold-sheets (lambda (prefix rows columns state)
                          (let ((a (sheet-of a (mirrored prefix domain))) ...)
                            (sweep (a ...) backwards (rows) (n columns) (state state)
                                   (f a ... state))))
                        initial a ...)
           (fold-right-of-copy f initial a ...))))))

(define (from-floats? a)
  (let ((source (origin a)))
    (cond ((layout? source) (memq (layout-class source) (list f64-storage-class f32-storage-class)))
          (else (and (mapped? source) (all? from-floats? (mapped-operands source)))))))

(define-syntax fold-right-of-copy
  (syntax-rules ()
    ((_ f initial a)
     (let ((items (fill-body 'array-fold-right a
                             (if (from-floats? a) scratch-storage-class generic-storage-class))))
       (backwards (i (vector-length items)) (state initial) (f (vector-ref items i) state))))
    ((_ f initial a ...) (read-and-fold-right f initial (list a ...)))))

(define (read-and-fold-right f initial arrays)
  (check-procedure 'array-fold-right f)
  (do ((rest (reversed-elements (map-arrays 'array-fold-right list arrays)) (cdr rest))
       (state initial (apply f (append (car rest) (list state)))))
      ((null? rest) state)))

(define-by-count (array-fold-right f initial) (fold-right-over f initial) ((a) (a b) (a b c) (a b c d))
  arrays
  (read-and-fold-right f initial arrays))

(define nothing-yet (list 'nothing-yet))

(define (array-reduce f a)
  (%specialize)
  (require 'array-reduce (> (volume (check-operands 'array-reduce f a)) 0)
           "an array with an element" a)
  (fold-sheets (lambda (prefix rows columns state)
                 (let ((first? (eq? state nothing-yet)))
                   ;; The 0. is never used. It lets a float state stay raw.
                   (fold-sheet (x a prefix) (r rows 0 1) (n columns) (state (if first? 0. state))
                               (if (and (eq? n 0) (eq? r 0) first?) x (f state x)))))
               nothing-yet a))

(define-syntax for-each-over
  (syntax-rules ()
    ((_ f a ...)
     (begin (check-operands 'array-for-each f a ...)
            (fold-elements (a ...) (nothing (if #f #f)) (begin (f a ...) nothing))))))

(define-by-count (array-for-each f) (for-each-over f) ((a) (a b) (a b c) (a b c d))
  arrays
  (let ((results (map-arrays 'array-for-each f arrays)))
    (fold-elements (results) (nothing (if #f #f)) nothing)))

;; The first result whose truth is `wanted`, or else the last, which is a tail call.
(define (search who f arrays wanted)
  (let ((results (map-arrays who f arrays)))
    (visit-sheets (lambda (prefix rows columns state continue)
                    (let ((sheet (sheet-of results prefix)))
                      (let loop ((r 0) (n 0))
                        (cond ((= r rows) (continue state))
                              ((= n columns) (loop (+ r 1) 0))
                              ((and (not continue) (= n (- columns 1)) (= r (- rows 1)))
                               (sheet-ref sheet r n))
                              (else (let ((x (sheet-ref sheet r n)))
                                      (if (eq? (not x) wanted) (loop r (+ n 1)) x)))))))
                  (not wanted)
                  (list results))))

(define (array-any f a . others) (search 'array-any f (cons a others) #t))
(define (array-every f a . others) (search 'array-every f (cons a others) #f))

;;; Intervals

(define (tabulation who f domain)
  (check-procedure who f)
  (make-array (checked-interval who domain) f))

(define (interval-for-each f domain)
  (%specialize)
  (array-for-each values (tabulation 'interval-for-each f domain)))

(define (interval-fold-left f operator identity domain)
  (%specialize)
  (array-fold-left operator identity (tabulation 'interval-fold-left f domain)))

(define (interval-fold-right f operator identity domain)
  (array-fold-right operator identity (tabulation 'interval-fold-right f domain)))
