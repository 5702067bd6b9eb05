;; The loops that the rest of the library is built on.

;; Whether `rest`, a tail of `items`, is the end. A dotted end is an error.
(define (end? who rest items)
  (cond ((pair? rest) #f)
        ((null? rest) #t)
        (else (%type-error who "a list" items))))

;; The value of `state` after it has been replaced by `next` for each item in turn.
(define-syntax fold-items
  (syntax-rules ()
    ((_ who (item items) (state initial) next)
     (let ((all items))
       (let loop ((rest all) (state initial))
         (if (end? who rest all)
             state
             (let ((item (car rest)))
               (loop (cdr rest) next))))))))

(define (reverse-onto who items tail)
  (fold-items who (item items) (result tail) (cons item result)))

(define (any-ended? who lists)
  (and (pair? lists)
       (or (end? who (car lists) (car lists))
           (any-ended? who (cdr lists)))))

;; Folds (step tails state) over lists in parallel, until the shortest ends. The next tails are
;; taken first, so that `step` may change the pairs it is given.
(define (fold-tails who step state lists)
  (if (any-ended? who lists)
      state
      (let ((next (map cdr lists)))
        (fold-tails who step (step lists state) next))))

;; Folds (step row state) over the rows of parallel elements.
(define (fold-rows who step state lists)
  (%fold-rows who (row lists) (state state) (step (list-copy row) state)))

(define (apply-with-last procedure arguments final)
  (apply procedure (append arguments (list final))))

;; Folds (step result state) over the results of applying `procedure` across the lists.
(define (fold-results who procedure items others step initial)
  (check-procedure who procedure)
  (if (null? others)
      (fold-items who (item items) (state initial) (step (procedure item) state))
      (%fold-rows who (row (cons items others)) (state initial)
                  (step (apply procedure row) state))))
