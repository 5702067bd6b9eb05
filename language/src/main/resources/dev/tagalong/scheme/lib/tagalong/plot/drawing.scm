;; From series to SVG.

;; Okabe and Ito's colours, which most colour-blind readers can tell apart.
(define colours '#("#0072b2" "#d55e00" "#009e73" "#cc79a7" "#e69f00" "#56b4e9" "#000000"))

(define frame-width 560)
(define frame-height 360)
(define character-width 7.5)

(define (emit port . parts)
  (for-each (lambda (part) (write-string (if (string? part) part (%number->fixed part 1)) port))
            parts))

(define (emit-text port x y attributes text)
  (emit port "<text x='" x "' y='" y "' " attributes ">")
  (string-for-each (lambda (c)
                     (case c
                       ((#\<) (emit port "&lt;"))
                       ((#\>) (emit port "&gt;"))
                       ((#\&) (emit port "&amp;"))
                       (else (write-char (if (char<? c #\space) #\space c) port))))
                   text)
  (emit port "</text>\n"))

;; The coordinates are those of the page. A line breaks where one is not finite.
(define (emit-marks port kind colour xs ys)
  (emit port "<path stroke='" colour "' stroke-linejoin='round' stroke-linecap='round' "
        (case kind
          ((line) "fill='none' stroke-width='2'")
          ((points) "stroke-width='6' stroke-opacity='0.8'")
          (else (string-append "fill='" colour "' fill-opacity='0.4'")))
        " d='")
  (let loop ((xs xs) (ys ys) (joined? #f))
    (when (pair? xs)
      (let ((shown? (and (finite? (car xs)) (finite? (car ys)))))
        (when shown?
          (emit port (if joined? "L" "M") (car xs) " " (car ys) (if joined? "" "h0")))
        (loop (cdr xs) (cdr ys) (and shown? (not (eq? kind 'points)))))))
  (emit port "'/>\n"))

(define (emit-key port kind colour x y)
  (case kind
    ((line) (emit-marks port kind colour (list x (+ x 20)) (list y y)))
    ((points) (emit-marks port kind colour (list (+ x 10)) (list y)))
    (else (emit-marks port kind colour (map (lambda (dx) (+ x dx)) '(0 0 20 20 0))
                      (map (lambda (dy) (+ y dy)) '(5 -5 -5 5 5))))))

(define (widest texts)
  (* character-width (apply max 0 (map string-length texts))))

(define (emit-plot port all option)
  (define (axis-of coordinates) (axis-for (finite-only (apply append (map coordinates all)))))
  (let* ((x-axis (axis-of series-xs))
         (y-axis (axis-of series-ys))
         (labels (apply append
                        (map (lambda (s) (if (series-label s) (list (series-label s)) '())) all)))
         (left (+ 44 (widest (map (lambda (tick) (tick-label y-axis tick)) y-axis))))
         (right (+ left frame-width))
         (top 44)
         (bottom (+ top frame-height))
         (width (+ right 40 (if (null? labels) 0 (+ 16 (widest labels)))))
         (height (max (+ bottom 56) (+ top 20 (* 20 (length labels)))))
         (place-x (scale x-axis left right))
         (place-y (scale y-axis bottom top)))
    (define (caption name x y attributes)
      (when (option name)
        (emit-text port x y (string-append "text-anchor='middle'" attributes) (option name))))
    (emit port "<svg xmlns='http://www.w3.org/2000/svg' width='" width "' height='" height
          "' viewBox='0 0 " width " " height "' font-family='sans-serif' font-size='13'>\n"
          "<rect width='100%' height='100%' fill='white'/>\n")
    (for-each (lambda (tick)
                (emit port "<path stroke='#ddd' d='M" (place-x tick) " " top "V" bottom "'/>\n")
                (emit-text port (place-x tick) (+ bottom 18) "text-anchor='middle'"
                           (tick-label x-axis tick)))
              x-axis)
    (for-each (lambda (tick)
                (emit port "<path stroke='#ddd' d='M" left " " (place-y tick) "H" right "'/>\n")
                (emit-text port (- left 8) (+ (place-y tick) 4) "text-anchor='end'"
                           (tick-label y-axis tick)))
              y-axis)
    (emit port "<path stroke='black' fill='none' d='M" left " " top "V" bottom "H" right "'/>\n")
    (caption 'title (/ (+ left right) 2) 26 " font-size='16'")
    (caption 'x-label (/ (+ left right) 2) (+ bottom 42) "")
    (caption 'y-label (/ (+ top bottom) -2) 20 " transform='rotate(-90)'")
    (do ((rest all (cdr rest))
         (i 0 (+ i 1))
         (key-y (+ top 8) (if (series-label (car rest)) (+ key-y 20) key-y)))
        ((null? rest) (emit port "</svg>\n"))
      (let ((s (car rest)) (colour (vector-ref colours (modulo i (vector-length colours)))))
        (emit-marks port (series-kind s) colour (map place-x (series-xs s))
                    (map place-y (series-ys s)))
        (when (series-label s)
          (emit-key port (series-kind s) colour (+ right 16) key-y)
          (emit-text port (+ right 44) (+ key-y 4) "text-anchor='start'" (series-label s)))))))

;; The text is made first, so that a faulty call leaves an earlier file alone.
(define (plot destination . arguments)
  (unless (or (string? destination) (and (output-port? destination) (textual-port? destination)))
    (%type-error 'plot "a file name or a textual output port" destination))
  (let loop ((rest arguments) (all '()) (options '()))
    (cond ((null? rest)
           (let ((svg (open-output-string)))
             (define (save port) (write-string (get-output-string svg) port))
             (emit-plot svg (reverse all)
                        (lambda (name) (cond ((assq name options) => cdr) (else #f))))
             (if (string? destination)
                 (call-with-output-file destination save)
                 (save destination))))
          ((series? (car rest)) (loop (cdr rest) (cons (car rest) all) options))
          ((and (memq (car rest) '(title x-label y-label)) (pair? (cdr rest)) (string? (cadr rest)))
           (loop (cddr rest) all (cons (cons (car rest) (cadr rest)) options)))
          (else (%type-error 'plot "a series, or title, x-label or y-label and then a string"
                             (car rest))))))
