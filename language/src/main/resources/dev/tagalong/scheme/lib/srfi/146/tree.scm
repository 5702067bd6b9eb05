;; Persistent weight-balanced trees, with Hirai and Yamamoto's parameters 3 and 2. #f is empty.

(define-record-type node
  (make-node key value left right size)
  node?
  (key node-key)
  (value node-value)
  (left left)
  (right right)
  (size node-size))

(define (tree-size tree) (if tree (node-size tree) 0))
(define (weight tree) (+ (tree-size tree) 1))
(define (leaf key value) (make-node key value #f #f 1))
(define (outweighs? a b) (> (weight a) (* 3 (weight b))))

;; A node with the key and value of `entry`.
(define (branch entry lower upper)
  (make-node (node-key entry) (node-value entry) lower upper (+ (weight lower) (tree-size upper))))

;; As `branch`, for sides that one rotation can balance.
(define (balance entry lower upper)
  (define (single? inner outer) (< (weight inner) (* 2 (weight outer))))
  (cond ((outweighs? upper lower)
         (let ((inner (left upper)))
           (if (single? inner (right upper))
               (branch upper (branch entry lower inner) (right upper))
               (branch inner (branch entry lower (left inner))
                       (branch upper (right inner) (right upper))))))
        ((outweighs? lower upper)
         (let ((inner (right lower)))
           (if (single? inner (left lower))
               (branch lower (left lower) (branch entry inner upper))
               (branch inner (branch lower (left lower) (left inner))
                       (branch entry (right inner) upper)))))
        (else (branch entry lower upper))))

(define (outermost side tree)
  (if (side tree) (outermost side (side tree)) tree))

(define (without-least tree)
  (if (left tree) (balance tree (without-least (left tree)) (right tree)) (right tree)))

(define (tree-find tree less? key)
  (cond ((not tree) #f)
        ((less? key (node-key tree)) (tree-find (left tree) less? key))
        ((less? (node-key tree) key) (tree-find (right tree) less? key))
        (else tree)))

(define (tree-put tree less? key value)
  (cond ((not tree) (leaf key value))
        ((less? key (node-key tree))
         (balance tree (tree-put (left tree) less? key value) (right tree)))
        ((less? (node-key tree) key)
         (balance tree (left tree) (tree-put (right tree) less? key value)))
        (else (make-node key value (left tree) (right tree) (node-size tree)))))

(define (tree-remove tree less? key)
  (cond ((not tree) #f)
        ((less? key (node-key tree))
         (balance tree (tree-remove (left tree) less? key) (right tree)))
        ((less? (node-key tree) key)
         (balance tree (left tree) (tree-remove (right tree) less? key)))
        ((right tree)
         (balance (outermost left (right tree)) (left tree) (without-least (right tree))))
        (else (left tree))))

;; Folds (step node state) from the `first` side to the `last`.
(define (tree-fold step state tree first last)
  (if tree
      (tree-fold step (step tree (tree-fold step state (first tree) first last)) (last tree)
                 first last)
      state))

;; The first true result of (test node), in ascending order.
(define (tree-search test tree)
  (and tree (or (tree-search test (left tree)) (test tree) (tree-search test (right tree)))))
