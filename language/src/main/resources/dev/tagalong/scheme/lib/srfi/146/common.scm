;; All that mappings and hashmaps share, under the names of mappings. The library that includes this
;; has the type, `empty`, `lookup`, `put`, `drop`, `fold-entries`, `search-entries`, `size-of` and
;; `blame`, which gives a procedure's name in that library. An entry is a node.

(define (checked who m)
  (if (mapping? m) m (%type-error (blame who) type-description m)))

(define (new who comparator)
  (unless (and (comparator? comparator) (suitable? comparator))
    (%type-error (blame who) comparator-description comparator))
  (empty comparator))

(define (missing who key)
  (argument-error (blame who) "there is no association for the key" key))

(define (put-checked who m key value)
  (unless (comparator-test-type (key-comparator m) key)
    (%type-error (blame who) "a key that the comparator accepts" key))
  (put m key value))

(define (put-new who m key value)
  (if (lookup m key) m (put-checked who m key value)))

(define (add-arguments who add m arguments)
  (cond ((null? arguments) m)
        ((null? (cdr arguments))
         (argument-error (blame who) "no value follows the key" (car arguments)))
        (else (add-arguments who add (add who m (car arguments) (cadr arguments))
                             (cddr arguments)))))

(define (add-alist who m alist)
  (check-list (blame who) alist)
  (do ((rest alist (cdr rest))
       (m m (if (pair? (car rest))
                (put-new who m (caar rest) (cdar rest))
                (%type-error (blame who) "a list of pairs" alist))))
      ((null? rest) m)))

(define (fold-mapping who proc state m)
  (fold-entries (lambda (entry state) (proc (node-key entry) (node-value entry) state))
                state
                (checked who m)))

(define (find-entry who satisfies? m)
  (search-entries (lambda (entry) (and (satisfies? (node-key entry) (node-value entry)) entry))
                  (checked who m)))

(define (negation satisfies?)
  (lambda (key value) (not (satisfies? key value))))

;;; Making

(define (mapping comparator . arguments)
  (add-arguments 'mapping put-new (new 'mapping comparator) arguments))

(define (mapping-unfold stop? mapper successor seed comparator)
  (let loop ((m (new 'mapping-unfold comparator)) (seed seed))
    (if (stop? seed)
        m
        (let-values (((key value) (mapper seed)))
          (loop (put-new 'mapping-unfold m key value) (successor seed))))))

(define (alist->mapping comparator alist)
  (add-alist 'alist->mapping (new 'alist->mapping comparator) alist))
(define (alist->mapping! m alist) (add-alist 'alist->mapping! (checked 'alist->mapping! m) alist))

;;; One key

(define (mapping-contains? m key) (and (lookup (checked 'mapping-contains? m) key) #t))

(define (ref who m key failure success)
  (let ((entry (lookup (checked who m) key)))
    (cond (entry (success (node-value entry)))
          (failure (failure))
          (else (missing who key)))))

(define-optional (mapping-ref m key) ((failure #f) (success values))
  (ref 'mapping-ref m key failure success))

(define (mapping-ref/default m key default)
  (let ((entry (lookup (checked 'mapping-ref/default m) key)))
    (if entry (node-value entry) default)))

(define (mapping-adjoin m . arguments)
  (add-arguments 'mapping-adjoin put-new (checked 'mapping-adjoin m) arguments))

(define (mapping-set m . arguments)
  (add-arguments 'mapping-set put-checked (checked 'mapping-set m) arguments))

(define (mapping-replace m key value)
  (if (lookup (checked 'mapping-replace m) key) (put m key value) m))

(define (mapping-delete-all m keys)
  (check-list (blame 'mapping-delete-all) keys)
  (do ((rest keys (cdr rest))
       (m (checked 'mapping-delete-all m) (drop m (car rest))))
      ((null? rest) m)))

(define (mapping-delete m . keys) (mapping-delete-all (checked 'mapping-delete m) keys))

(define (mapping-intern m key failure)
  (ref 'mapping-intern m key
       (lambda ()
         (let ((value (failure)))
           (values (put-checked 'mapping-intern m key value) value)))
       (lambda (value) (values m value))))

(define-optional (mapping-update m key updater) ((failure #f) (success values))
  (put-checked 'mapping-update m key (updater (ref 'mapping-update m key failure success))))

(define (mapping-update/default m key updater default)
  (let ((old (mapping-ref/default (checked 'mapping-update/default m) key default)))
    (put-checked 'mapping-update/default m key (updater old))))

(define-optional (mapping-pop m) ((failure #f))
  (let ((entry (search-entries values (checked 'mapping-pop m))))
    (cond (entry (values (drop m (node-key entry)) (node-key entry) (node-value entry)))
          (failure (failure))
          (else (argument-error (blame 'mapping-pop) "there is no association to take")))))

(define (mapping-search m key failure success)
  (let ((entry (lookup (checked 'mapping-search m) key)))
    (if entry
        (success (node-key entry)
                 (node-value entry)
                 (lambda (new-key value result)
                   (values (put-checked 'mapping-search (drop m key) new-key value) result))
                 (lambda (result) (values (drop m key) result)))
        (failure (lambda (value result) (values (put-checked 'mapping-search m key value) result))
                 (lambda (result) (values m result))))))

;;; The whole

(define (mapping-key-comparator m) (key-comparator (checked 'mapping-key-comparator m)))
(define (mapping-size m) (size-of (checked 'mapping-size m)))
(define (mapping-empty? m) (= (size-of (checked 'mapping-empty? m)) 0))

;; Nothing ever changes a mapping.
(define (mapping-copy m) (checked 'mapping-copy m))

(define (mapping-find satisfies? m failure)
  (let ((entry (find-entry 'mapping-find satisfies? m)))
    (if entry (values (node-key entry) (node-value entry)) (failure))))

(define (mapping-any? satisfies? m) (and (find-entry 'mapping-any? satisfies? m) #t))
(define (mapping-every? satisfies? m) (not (find-entry 'mapping-every? (negation satisfies?) m)))
(define (mapping-fold proc state m) (fold-mapping 'mapping-fold proc state m))

(define (mapping-count satisfies? m)
  (fold-mapping 'mapping-count (lambda (key value n) (if (satisfies? key value) (+ n 1) n)) 0 m))

(define (mapping-for-each proc m)
  (fold-mapping 'mapping-for-each (lambda (key value state) (proc key value) state) (if #f #f) m))

(define (collect who proc m)
  (reverse (fold-mapping who (lambda (key value results) (cons (proc key value) results)) '() m)))

(define (mapping-map->list proc m) (collect 'mapping-map->list proc m))
(define (mapping->alist m) (collect 'mapping->alist cons m))
(define (mapping-keys m) (collect 'mapping-keys (lambda (key value) key) m))
(define (mapping-values m) (collect 'mapping-values (lambda (key value) value) m))
(define (mapping-entries m) (values (mapping-keys (checked 'mapping-entries m)) (mapping-values m)))

(define (mapping-map proc comparator m)
  (fold-mapping 'mapping-map
                (lambda (key value result)
                  (let-values (((key value) (proc key value)))
                    (put-new 'mapping-map result key value)))
                (new 'mapping-map comparator)
                m))

(define (keep who satisfies? m)
  (fold-mapping who (lambda (key value rest) (if (satisfies? key value) rest (drop rest key))) m m))

(define (mapping-filter satisfies? m) (keep 'mapping-filter satisfies? m))
(define (mapping-remove satisfies? m) (keep 'mapping-remove (negation satisfies?) m))

(define (mapping-partition satisfies? m)
  (let ((kept (keep 'mapping-partition satisfies? m)))
    (values kept (mapping-difference m kept))))

;;; Several mappings

(define (mapping-disjoint? a b)
  (checked 'mapping-disjoint? b)
  (not (find-entry 'mapping-disjoint? (lambda (key value) (lookup b key)) a)))

(define (combine who step first others)
  (do ((rest others (cdr rest))
       (result (checked who first) (step result (checked who (car rest)))))
      ((null? rest) result)))

(define (mapping-union m . others)
  (define (add a b)
    (mapping-fold (lambda (key value result) (put-new 'mapping-union result key value)) a b))
  (combine 'mapping-union add m others))

(define (mapping-intersection m . others)
  (define (restrict a b) (mapping-filter (lambda (key value) (lookup b key)) a))
  (combine 'mapping-intersection restrict m others))

(define (mapping-difference m . others)
  (define (subtract a b) (mapping-fold (lambda (key value result) (drop result key)) a b))
  (combine 'mapping-difference subtract m others))

(define (mapping-xor a b)
  (mapping-union (mapping-difference (checked 'mapping-xor a) (checked 'mapping-xor b))
                 (mapping-difference b a)))

(define (within? comparator a b)
  (mapping-every? (lambda (key value)
                    (let ((entry (lookup b key)))
                      (and entry (=? comparator value (node-value entry)))))
                  a))

(define (same-associations? comparator a b)
  (and (eq? (key-comparator a) (key-comparator b)) (within? comparator a b)))

(define (including? comparator a b) (within? comparator b a))

(define (relation who sizes-fit? related?)
  (lambda (comparator first . others)
    (let loop ((a (checked who first)) (rest others))
      (or (null? rest)
          (let ((b (checked who (car rest))))
            (and (sizes-fit? (size-of a) (size-of b)) (related? comparator a b)
                 (loop b (cdr rest))))))))

(define mapping=? (relation 'mapping=? = same-associations?))
(define mapping<? (relation 'mapping<? < within?))
(define mapping<=? (relation 'mapping<=? <= within?))
(define mapping>? (relation 'mapping>? > including?))
(define mapping>=? (relation 'mapping>=? >= including?))

;; As a definition, this can wait until the library is used, before which there is no mapping.
(define registered (comparator-register-default! mapping-comparator))
