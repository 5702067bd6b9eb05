;; The directive ~w,dF. It rounds the decimal that `write` would show, and ties go to the even digit.

(define (pad-left text width)
  (if (< (string-length text) width)
      (string-append (make-string (- width (string-length text)) #\space) text)
      text))

(define (float->fixed x places)
  (cond ((not places) (%format-float x))
        ((<= places 1000000) (%format-float x places))
        (else (%type-error 'format "at most 1000000 places for ~F" places))))

(define (number->fixed z places)
  (cond ((and (exact? z) (not places)) (number->string z))
        ((real? z) (float->fixed (inexact z) places))
        (else (let ((imaginary (float->fixed (inexact (imag-part z)) places)))
                (string-append (float->fixed (inexact (real-part z)) places)
                               (if (memv (string-ref imaginary 0) '(#\+ #\-)) "" "+")
                               imaginary
                               "i")))))

(define (fixed x width places)
  (pad-left (cond ((string? x) x)
                  ((number? x) (number->fixed x places))
                  (else (%type-error 'format "a number or a string for ~F" x)))
            width))
