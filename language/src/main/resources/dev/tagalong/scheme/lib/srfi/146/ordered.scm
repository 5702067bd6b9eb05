;; Mappings: one tree, ordered by the keys.

(define-record-type <mapping>
  (make-mapping comparator tree)
  mapping?
  (comparator key-comparator)
  (tree tree-of))

(define type-description "a mapping")
(define comparator-description "a comparator with an ordering")
(define (suitable? comparator) (comparator-ordered? comparator))
(define (blame who) who)

(define (ordering m) (comparator-ordering-predicate (key-comparator m)))
(define (with-tree m tree) (make-mapping (key-comparator m) tree))
(define (empty comparator) (make-mapping comparator #f))
(define (size-of m) (tree-size (tree-of m)))
(define (lookup m key) (tree-find (tree-of m) (ordering m) key))
(define (put m key value) (with-tree m (tree-put (tree-of m) (ordering m) key value)))
(define (drop m key) (with-tree m (tree-remove (tree-of m) (ordering m) key)))
(define (fold-entries step state m) (tree-fold step state (tree-of m) left right))
(define (search-entries test m) (tree-search test (tree-of m)))

(define (mapping-fold/reverse proc state m)
  (tree-fold (lambda (entry state) (proc (node-key entry) (node-value entry) state))
             state (tree-of (checked 'mapping-fold/reverse m)) right left))

;;; The ends, and neighbours

(define (end who side m)
  (outermost side (or (tree-of (checked who m)) (argument-error who "the mapping is empty"))))

(define (key-and-value entry) (values (node-key entry) (node-value entry)))
(define (mapping-min-key m) (node-key (end 'mapping-min-key left m)))
(define (mapping-max-key m) (node-key (end 'mapping-max-key right m)))
(define (mapping-min-value m) (node-value (end 'mapping-min-value left m)))
(define (mapping-max-value m) (node-value (end 'mapping-max-value right m)))
(define (mapping-min-entry m) (key-and-value (end 'mapping-min-entry left m)))
(define (mapping-max-entry m) (key-and-value (end 'mapping-max-entry right m)))

(define (nearest side m failure)
  (if (tree-of m) (node-key (outermost side (tree-of m))) (failure)))

(define (mapping-key-predecessor m key failure)
  (nearest right (mapping-range< (checked 'mapping-key-predecessor m) key) failure))

(define (mapping-key-successor m key failure)
  (nearest left (mapping-range> (checked 'mapping-key-successor m) key) failure))

;;; Ranges

;; As `branch`, for sides of any sizes.
(define (link entry lower upper)
  (cond ((outweighs? upper lower) (balance upper (link entry lower (left upper)) (right upper)))
        ((outweighs? lower upper) (balance lower (left lower) (link entry (right lower) upper)))
        (else (branch entry lower upper))))

(define (range who m bound lower? inclusive?)
  (let ((less? (ordering (checked who m))))
    (define (before? a b) (if inclusive? (not (less? b a)) (less? a b)))
    (define (below tree)
      (cond ((not tree) #f)
            ((before? (node-key tree) bound) (link tree (left tree) (below (right tree))))
            (else (below (left tree)))))
    (define (above tree)
      (cond ((not tree) #f)
            ((before? bound (node-key tree)) (link tree (above (left tree)) (right tree)))
            (else (above (right tree)))))
    (with-tree m ((if lower? below above) (tree-of m)))))

(define (mapping-range< m bound) (range 'mapping-range< m bound #t #f))
(define (mapping-range<= m bound) (range 'mapping-range<= m bound #t #t))
(define (mapping-range> m bound) (range 'mapping-range> m bound #f #f))
(define (mapping-range>= m bound) (range 'mapping-range>= m bound #f #t))
(define (mapping-range= m bound) (mapping-range>= (range 'mapping-range= m bound #t #t) bound))

(define (mapping-split m bound)
  (values (range 'mapping-split m bound #t #f) (mapping-range<= m bound) (mapping-range= m bound)
          (mapping-range>= m bound) (mapping-range> m bound)))

(define (mapping-catenate comparator lower key value upper)
  (let ((result (new 'mapping-catenate comparator))
        (lower (tree-of (checked 'mapping-catenate lower)))
        (upper (tree-of (checked 'mapping-catenate upper))))
    (unless (and (or (not lower) (<? comparator (node-key (outermost right lower)) key))
                 (or (not upper) (<? comparator key (node-key (outermost left upper)))))
      (argument-error 'mapping-catenate "the keys are not in order around" key))
    (with-tree result (link (leaf key value) lower upper))))

;; The document lists it without the comparator, but describes it as the same.
(define mapping-catenate!
  (case-lambda
    ((lower key value upper)
     (mapping-catenate (key-comparator (checked 'mapping-catenate! lower)) lower key value upper))
    ((comparator lower key value upper) (mapping-catenate comparator lower key value upper))))

;;; Comparing

(define (make-mapping-comparator comparator)
  (define (precedes? a b)
    (let ((entries (make-list-comparator (make-pair-comparator (key-comparator a) comparator)
                                         list? null? car cdr)))
      (<? entries (mapping->alist a) (mapping->alist b))))
  (make-comparator mapping? (lambda (a b) (mapping=? comparator a b)) precedes? #f))

(define mapping-comparator (make-mapping-comparator (make-default-comparator)))
