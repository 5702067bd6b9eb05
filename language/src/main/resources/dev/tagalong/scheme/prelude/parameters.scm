;;; Parameters, and the current ports. ParameterBindings says what homes and bindings are.

;; A parameter also answers a key and a value, which is how parameterize gets a binding for it.
(define-syntax %parameter
  (syntax-rules ()
    ((_ home convert)
     (case-lambda
       (() (car (%place home)))
       ((value) (let ((converted (convert value))) (set-car! (%place home) converted)))
       ((key value) (if (eq? key '%binding) (cons (convert value) home) (%parameter-misuse 2)))
       (arguments (%parameter-misuse (length arguments)))))))

;; The usual arity error would give the protocol away.
(define (%parameter-misuse count)
  (error (string-append "parameter: expected 0 or 1 arguments, but got " (number->string count))))

(define make-parameter
  (case-lambda
    ((initial) (make-parameter initial #f))
    ((initial convert)
     (let ((home (list (if convert (convert initial) initial))))
       (let ((parameter (%parameter home (lambda (value) (if convert (convert value) value)))))
         parameter)))))

(define (%binding parameter value)
  (let ((binding (and (procedure? parameter) (%accepts? parameter 0) (%accepts? parameter 2)
                      (parameter '%binding value))))
    (if (and (pair? binding) (pair? (cdr binding)))
        binding
        (%type-error 'parameterize "a parameter" parameter))))

(define (%bind binding thunk)
  (let ((outer (%bindings)))
    (%add-binding! binding)
    (let ((results (thunk)))
      (%set-bindings! outer)
      results)))

(define-syntax %port-parameter
  (syntax-rules ()
    ((_ who home suitable? expected)
     (%parameter (home)
                 (lambda (port) (if (suitable? port) port (%type-error 'who expected port)))))))

(define current-input-port
  (%port-parameter current-input-port %input-home input-port? "an input port"))

(define current-output-port
  (%port-parameter current-output-port %output-home output-port? "an output port"))

(define current-error-port
  (%port-parameter current-error-port %error-home output-port? "an output port"))
