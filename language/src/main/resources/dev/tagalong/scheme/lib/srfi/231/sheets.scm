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
          ((mapped? source) (mapped-sheet source (operand-sheets source prefix)))
          ((not prefix) (make-sheet 'two-indices (lambda (r n) (get)) 0 0 0))
          ((null? (cdr low)) (make-sheet 'one-index get 0 0 (car low)))
          (else (make-sheet 'two-indices (with-prefix get prefix) (for-rows low 0) 1
                            (last-of low))))))

;; A map's own reader is short enough for the JVM to inline, because its caller finds the row.
(define (mapped-sheet source sheets)
  (let ((down (sheet-down (car sheets))) (f (mapped-procedure source)))
    (cond ((and (mapped-reader source) (all? (lambda (s) (= (sheet-down s) down)) sheets))
           (make-sheet 'two-indices (apply (mapped-reader source) sheets) 0 down 0))
          (else (make-sheet 'two-indices (any-reader f sheets) 0 1 0)))))

(define (any-reader f sheets)
  (apply (case-lambda
           ((a b) (lambda (r n) (f (sheet-ref a r n) (sheet-ref b r n))))
           ((a b c) (lambda (r n) (f (sheet-ref a r n) (sheet-ref b r n) (sheet-ref c r n))))
           (sheets (lambda (r n) (apply f (map (lambda (s) (sheet-ref s r n)) sheets)))))
         sheets))

(define (operand-sheets source prefix)
  (map (lambda (operand) (sheet-of operand prefix)) (mapped-operands source)))

(define (with-prefix get prefix)
  (cond ((null? prefix) get)
        ((null? (cdr prefix)) (let ((i (car prefix))) (lambda (j k) (get i j k))))
        (else (lambda indices (apply get (append prefix indices))))))

(define (column-stride place prefix) (if prefix (last-of (layout-strides place)) 1))

(define (stored-sheet place low prefix)
  (let* ((class (layout-class place)) (body (layout-body place)) (strides (layout-strides place))
         (start (position place (if prefix (append prefix (list-tail low (length prefix))) low)))
         (down (if prefix (for-rows strides 0) 0))
         (across (column-stride place prefix)))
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

;; (sweep (x ...) order (at rows first step) (n columns) (state initial) next) folds over the sheets x,
;; going forwards or backwards. In `next`, each x is its sheet's element in column n, and `at` is
;; `first` plus the row's number times `step`. Where that is not needed, (rows) will do.
(define-syntax sweep
  (syntax-rules ()
    ((_ sheets argument ...) (open-sheets sheets (sweep-opened argument ...)))))

(define-syntax sweep-opened
  (syntax-rules ()
    ((_ ((x kind data start down across row) ...) order (at rows first step) (n columns)
        (state initial) next)
     (order (r rows) (state initial)
            (let ((at (+ first (* r step))) (row (+ start (* r down))) ...)
              (order (n columns) (state state)
                     (let* ((x (element kind data row across n)) ...) next)))))
    ((_ opened order (rows) argument ...) (sweep-opened opened order (at rows 0 0) argument ...))))

;; (reader (x ...) result) makes a procedure in which each x is an element of the sheet x. It takes the
;; distance of a row from the first, which must be the same in all the sheets, and a column.
(define-syntax reader
  (syntax-rules ()
    ((_ sheets result) (open-sheets sheets (reader-opened result)))))

(define-syntax reader-opened
  (syntax-rules ()
    ((_ ((x kind data start down across row) ...) result)
     (lambda (distance n)
       (let* ((x (element kind data (+ start distance) across n)) ...) result)))))
