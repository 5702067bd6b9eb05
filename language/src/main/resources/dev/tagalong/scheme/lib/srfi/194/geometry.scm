;; Points on and in spheres and ellipsoids.

(define (norm point)
  (do ((i 0 (+ i 1)) (sum 0. (+ sum (square (vector-ref point i)))))
      ((= i (vector-length point)) (sqrt sum))))

(define (direction uniform dimension)
  (let* ((point (vector-map (lambda (blank) (normal uniform)) (make-vector dimension)))
         (size (norm point)))
    (if (> size 0.) (vector-map (lambda (x) (/ x size)) point) (direction uniform dimension))))

(define (checked-axes who axes)
  (require who
           (and (vector? axes)
                (> (vector-length axes) 0)
                (not (memq #f
                           (map (lambda (x) (and (finite-real? x) (> x 0))) (vector->list axes)))))
           "a vector of positive lengths" axes)
  (vector-map inexact axes))

(define (make-sphere-generator n)
  (check-count 'make-sphere-generator n)
  (let ((uniform (current-reals)))
    (lambda () (direction uniform (+ n 1)))))

;; A point of the sphere is kept in proportion to how much the surface stretches there.
(define (make-ellipsoid-generator axes)
  (let* ((axes (checked-axes 'make-ellipsoid-generator axes))
         (shortest (apply min (vector->list axes)))
         (uniform (current-reals)))
    (define (next)
      (let ((point (direction uniform (vector-length axes))))
        (if (< (uniform) (norm (vector-map (lambda (x axis) (* x (/ shortest axis))) point axes)))
            (vector-map * point axes)
            (next))))
    next))

(define (make-ball-generator shape)
  (let ((axes (checked-axes 'make-ball-generator
                            (if (and (exact-integer? shape) (> shape 0))
                                (make-vector shape 1.)
                                shape)))
        (uniform (current-reals)))
    (lambda ()
      (let ((radius (expt (uniform) (/ 1. (vector-length axes)))))
        (vector-map (lambda (x axis) (* x axis radius)) (direction uniform (vector-length axes))
                    axes)))))
