;; Hashmaps: a tree ordered by hash, whose values are the lists of entries with that hash.

(define-record-type <hashmap>
  (make-hashmap comparator tree size)
  mapping?
  (comparator key-comparator)
  (tree tree-of)
  (size size-of))

(define type-description "a hashmap")
(define comparator-description "a comparator with a hash function")

(define (hash-function comparator)
  (if (comparator-hashable? comparator)
      (comparator-hash-function comparator)
      (hash-for (comparator-equality-predicate comparator))))

(define (suitable? comparator) (hash-function comparator))

(define (blame who)
  (let ((name (symbol->string who)))
    (let loop ((i 0))
      (if (string=? (substring name i (+ i 7)) "mapping")
          (string->symbol (string-append (substring name 0 i) "hashmap" (string-copy name (+ i 7))))
          (loop (+ i 1))))))

(define (empty comparator) (make-hashmap comparator #f 0))
(define (hash-of m key) ((hash-function (key-comparator m)) key))

(define (bucket m hash)
  (let ((found (tree-find (tree-of m) < hash)))
    (if found (node-value found) '())))

(define (has-key? m entry key)
  ((comparator-equality-predicate (key-comparator m)) (node-key entry) key))

(define (lookup m key)
  (let loop ((entries (bucket m (hash-of m key))))
    (and (pair? entries) (if (has-key? m (car entries) key) (car entries) (loop (cdr entries))))))

;; The hashmap with `added`, a list of entries, instead of any that has the key.
(define (exchange m key added)
  (let* ((hash (hash-of m key))
         (old (bucket m hash))
         (new (let loop ((entries old))
                (cond ((null? entries) added)
                      ((has-key? m (car entries) key) (append added (cdr entries)))
                      (else (cons (car entries) (loop (cdr entries))))))))
    (make-hashmap (key-comparator m)
                  (if (null? new)
                      (tree-remove (tree-of m) < hash)
                      (tree-put (tree-of m) < hash new))
                  (+ (size-of m) (- (length new) (length old))))))

(define (put m key value) (exchange m key (list (leaf key value))))
(define (drop m key) (exchange m key '()))

(define (fold-entries step state m)
  (tree-fold (lambda (bucket state)
               (do ((entries (node-value bucket) (cdr entries))
                    (state state (step (car entries) state)))
                   ((null? entries) state)))
             state (tree-of m) left right))

(define (search-entries test m)
  (tree-search (lambda (bucket)
                 (let loop ((entries (node-value bucket)))
                   (and (pair? entries) (or (test (car entries)) (loop (cdr entries))))))
               (tree-of m)))

(define (make-mapping-comparator comparator)
  (define (hash m . bound)
    (mapping-fold (lambda (key value sum) (modulo (+ sum (hash-of m key)) (hash-bound))) 0 m))
  (make-comparator mapping? (lambda (a b) (mapping=? comparator a b)) #f hash))

(define mapping-comparator (make-mapping-comparator (make-default-comparator)))
