;; Gambit has R7RS built in, and block mode needs the program to be one plain file.
(declare (standard-bindings) (extended-bindings) (block))

(define-macro (import . libraries) '(begin))

;; Outside a library, its compiler takes these two for procedures.
(define-macro (let*-values bindings . body)
  (if (null? bindings)
      `(let () ,@body)
      `(call-with-values (lambda () ,(cadar bindings))
         (lambda ,(caar bindings) (let*-values ,(cdr bindings) ,@body)))))

(define-macro (let-values bindings . body)
  (let ((thunks (map (lambda (binding) (gensym)) bindings)))
    `(let ,(map (lambda (thunk binding) `(,thunk (lambda () ,(cadr binding)))) thunks bindings)
       (let*-values ,(map (lambda (thunk binding) `(,(car binding) (,thunk))) thunks bindings)
         ,@body))))
