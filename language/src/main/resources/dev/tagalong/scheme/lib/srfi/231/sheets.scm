;; Reading elements a sheet at a time. A sheet is the rows and columns of the last two axes, and is
;; known by its prefix, the list of the other indices. If all the arrays are packed, the prefix #f makes
;; them one long row. Within a sheet, rows and columns are numbered from 0.

(define (flat? a)
  (let ((source (origin a)))
    (cond ((layout? source) (packed? a))
          ((mapped? source) (all? flat? (mapped-operands source)))
          (else (= (rank (domain-of a)) 0)))))

(define (last-of items) (if (null? (cdr items)) (car items) (last-of (cdr items))))

;; The item for the axis of the rows. An array with one axis has no such item.
(define (for-rows items default)
  (cond ((null? (cdr items)) default)
        ((null? (cddr items)) (car items))
        (else (for-rows (cdr items) default))))

;; The prefix that follows in lexicographical order, or #f.
(define (next-prefix prefix low high)
  (cond ((null? prefix) #f)
        ((next-prefix (cdr prefix) (cdr low) (cdr high))
         => (lambda (rest) (cons (car prefix) rest)))
        ((< (+ (car prefix) 1) (car high))
         (cons (+ (car prefix) 1) (head (cdr low) (length (cdr prefix)))))
        (else #f)))

;; Calls (visit prefix rows columns state continue) for the first sheet, where (continue state) visits
;; the rest. For the last sheet, `continue` is #f.
(define (visit-sheets visit state arrays)
  (let* ((domain (domain-of (car arrays))) (size (volume domain)))
    (cond ((= size 0) state)
          ((all? flat? arrays) (visit #f 1 size state #f))
          (else
           (let* ((sizes (widths domain)) (rows (for-rows sizes 1)) (columns (last-of sizes)))
             (let loop ((prefix (head (lowers domain) (max 0 (- (rank domain) 2)))) (state state))
               (let ((next (next-prefix prefix (lowers domain) (uppers domain))))
                 (visit prefix rows columns state
                        (and next (lambda (state) (loop next state)))))))))))

(define (fold-sheets step state . arrays)
  (visit-sheets (lambda (prefix rows columns state continue)
                  (if continue
                      (continue (step prefix rows columns state))
                      (step prefix rows columns state)))
                state
                arrays))

;; Row r is at `start` plus r times `down`. The macro `element` shows what each kind does with that.
(define-record-type sheet
  (make-sheet kind data start down across)
  sheet?
  (kind sheet-kind)
  (data sheet-data)
  (start sheet-start)
  (down sheet-down)
  (across sheet-across))

;; The compiler writes only the cases that a copy of this has met. The strides of 1 are apart
;; because they need no check of a product, and let the JVM drop the checks of bounds.
(define-syntax element
  (syntax-rules ()
    ((_ kind data row across n)
     (cond ((eq? kind 'f64) (f64vector-ref data (+ row n)))
           ((eq? kind 'f32) (f32vector-ref data (+ row n)))
           ((eq? kind 'strided-f64) (f64vector-ref data (+ row (* n across))))
           ((eq? kind 'strided-f32) (f32vector-ref data (+ row (* n across))))
           ((eq? kind 'one-index) (data (+ across n)))
           (else (data row (+ across n)))))))

(define (sheet-ref s r n)
  (let ((kind (sheet-kind s)) (data (sheet-data s)) (across (sheet-across s)))
    (element kind data (+ (sheet-start s) (* r (sheet-down s))) across n)))

(define (sheet-of a prefix)
  (let ((source (origin a)) (get (getter-of a)) (low (lowers (domain-of a))))
    (cond ((layout? source) (stored-sheet source low prefix))
          ((mapped? source)
           (numbered-sheet (apply (mapped-reader source) (operand-sheets source prefix))))
          ((not prefix) (numbered-sheet (lambda (r n) (get))))
          ((null? (cdr low)) (make-sheet 'one-index get 0 0 (car low)))
          (else (make-sheet 'two-indices (with-prefix get prefix) (for-rows low 0) 1
                            (last-of low))))))

(define (numbered-sheet read) (make-sheet 'two-indices read 0 1 0))

(define (operand-sheets source prefix)
  (map (lambda (operand) (sheet-of operand prefix)) (mapped-operands source)))

(define (with-prefix get prefix)
  (cond ((null? prefix) get)
        ((null? (cdr prefix)) (let ((i (car prefix))) (lambda (j k) (get i j k))))
        (else (lambda indices (apply get (append prefix indices))))))

;; The position of a sheet's first element, and the strides of its rows and columns.
(define (sheet-place place low prefix)
  (let ((strides (layout-strides place)))
    (if prefix
        (values (position place (append prefix (list-tail low (length prefix))))
                (for-rows strides 0)
                (last-of strides))
        (values (position place low) 0 1))))

(define (stored-sheet place low prefix)
  (let-values (((class body) (values (layout-class place) (layout-body place)))
               ((start down across) (sheet-place place low prefix)))
    (cond ((eq? class f64-storage-class)
           (make-sheet (if (= across 1) 'f64 'strided-f64) body start down across))
          ((eq? class f32-storage-class)
           (make-sheet (if (= across 1) 'f32 'strided-f32) body start down across))
          (else (let ((ref (storage-class-getter class)))
                  (make-sheet 'two-indices (lambda (row n) (ref body (+ row (* n across))))
                              start down 0))))))

;;; Loops

;; (forwards (i count) (state initial) next) replaces `state` by `next` for each i below the count.
(define-syntax forwards
  (syntax-rules ()
    ((_ (i count) (state initial) next)
     (do ((i 0 (+ i 1)) (state initial next)) ((= i count) state)))))

(define-syntax backwards
  (syntax-rules ()
    ((_ (i count) (state initial) next)
     (do ((i (- count 1) (- i 1)) (state initial next)) ((< i 0) state)))))

;; (open-sheets (x ...) (macro argument ...)) puts the fields of each sheet x in new variables, and
;; passes their names to the macro, with one more for the position of a row.
(define-syntax open-sheets
  (syntax-rules ()
    ((_ () (macro argument ...) opened ...) (macro (opened ...) argument ...))
    ((_ (x more ...) use opened ...)
     (let ((kind (sheet-kind x)) (data (sheet-data x)) (start (sheet-start x)) (down (sheet-down x))
           (across (sheet-across x)))
       (open-sheets (more ...) use opened ... (x kind data start down across row))))))

;; (sweep (x ...) order (r rows) (n columns) (state initial) next) folds over the sheets x, going
;; forwards or backwards. In `next`, each x is its sheet's element in row r and column n.
(define-syntax sweep
  (syntax-rules ()
    ((_ sheets argument ...) (open-sheets sheets (sweep-opened argument ...)))))

(define-syntax sweep-opened
  (syntax-rules ()
    ((_ ((x kind data start down across row) ...) order (r rows) (n columns) (state initial) next)
     (order (r rows) (state initial)
            (let ((row (+ start (* r down))) ...)
              (order (n columns) (state state)
                     (let* ((x (element kind data row across n)) ...) next)))))))

;; (reader (x ...) result) makes a procedure of a row and a column, in which each x is an element.
(define-syntax reader
  (syntax-rules ()
    ((_ sheets result) (open-sheets sheets (reader-opened result)))))

(define-syntax reader-opened
  (syntax-rules ()
    ((_ ((x kind data start down across row) ...) result)
     (lambda (r n)
       (let* ((x (let ((row (+ start (* r down)))) (element kind data row across n))) ...)
         result)))))
